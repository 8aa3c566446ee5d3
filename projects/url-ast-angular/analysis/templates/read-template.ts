import type { AST, TmplAstElement, TmplAstNode } from '@angular/compiler';
import type TS from 'typescript';
import { ng } from '../compilers';
import type { Site } from '../site';
import { MUTATORS } from '../source/writes';
import { isCall, isRead, nodesIn } from './expressions';
import { after, outermostSurroundings, within, type Surroundings } from './locals';

/** The text of a template. An inline one is a stretch of its TypeScript file. */
export interface TemplateText {
  readonly file: string;
  readonly text: string;
  readonly literal?: TS.StringLiteralLike;
}

/** A node of a template, with what holds at its place. */
export interface Placed<Node> {
  readonly node: Node;
  readonly site: Site;
  readonly surroundings: Surroundings;
}

/** What the analysis needs of a template. */
export interface TemplateContent {
  /** The elements with a `routerLink`. The site is that of the attribute. */
  readonly linkElements: readonly Placed<TmplAstElement>[];
  /** The anchors with a literal `href` that the browser opens in this tab. */
  readonly plainAnchors: readonly { readonly href: string; readonly site: Site }[];
  /** The calls and pipes in all other bindings. */
  readonly calls: readonly Placed<AST>[];
  /** The names of its elements and their attributes, by which it may use components and directives. */
  readonly selectorWords: ReadonlySet<string>;
  /** The names of the fields that it assigns to, or changes in place. */
  readonly changedNames: ReadonlySet<string>;
  readonly error?: { readonly site: Site; readonly message: string };
}

/** The members under which one node or another of some major holds nodes. */
const HOLDERS = ['children', 'branches', 'cases', 'groups', 'empty', 'placeholder', 'loading', 'error'];

/** Parses a template with Angular's own parser. */
export function readTemplate(template: TemplateText): TemplateContent {
  const { file } = template;
  const siteAt = (node: Pick<TmplAstNode, 'sourceSpan'>): Site => ({ file, line: node.sourceSpan.start.line + 1 });
  const { nodes, errors } = parse(template);
  const linkElements: Placed<TmplAstElement>[] = [];
  const plainAnchors: { href: string; site: Site }[] = [];
  const calls: Placed<AST>[] = [];
  const selectorWords = new Set<string>();
  const changedNames = new Set<string>();

  function visitElement(element: TmplAstElement, surroundings: Surroundings): void {
    const { name, attributes, inputs, outputs } = element;
    for (const word of [name, ...[...attributes, ...inputs].map((one) => one.name)]) selectorWords.add(word);
    const link = inputOf(element, 'routerLink');
    if (link) linkElements.push({ node: element, site: siteAt(link), surroundings });
    const href = plainHrefOf(element);
    if (href) plainAnchors.push({ href: href.value.trim(), site: siteAt(href) });

    for (const binding of [...inputs, ...outputs].filter((one) => one !== link)) {
      const expression = 'handler' in binding ? binding.handler : binding.value;
      const isTwoWay = binding instanceof ng.TmplAstBoundAttribute && binding.type === ng.BindingType.TwoWay;
      for (const node of nodesIn(expression)) {
        if (isCall(node) || node instanceof ng.BindingPipe) calls.push({ node, site: siteAt(binding), surroundings });
        for (const changed of namesChangedBy(node, isTwoWay)) changedNames.add(changed);
      }
    }
  }

  function visit(siblings: readonly TmplAstNode[], outer: Surroundings): void {
    let surroundings = outer;
    for (const node of siblings) {
      if (node instanceof ng.TmplAstElement) visitElement(node, surroundings);
      const isLeftAsText = node instanceof ng.TmplAstElement && inputOf(node, 'ngNonBindable') !== undefined;
      if (!isLeftAsText) visit(childrenOf(node), within(node, surroundings));
      surroundings = after(node, surroundings);
    }
  }

  visit(nodes, outermostSurroundings(referencesIn(nodes)));
  const [fault] = errors ?? [];
  const error = fault && { site: siteAt({ sourceSpan: fault.span }), message: fault.msg.split('\n')[0] ?? '' };
  return { linkElements, plainAnchors, calls, selectorWords, changedNames, ...(error && { error }) };
}

/** An element's attribute or binding that sets the input of some name. */
export function inputOf(
  { attributes, inputs }: TmplAstElement,
  name: string,
): TmplAstElement['attributes' | 'inputs'][number] | undefined {
  const bindings = inputs.filter(({ type }) => type === ng.BindingType.Property);
  return [...bindings, ...attributes].find((one) => one.name === name);
}

function plainHrefOf({ name, attributes, inputs }: TmplAstElement): TmplAstElement['attributes'][number] | undefined {
  const isPlain = ![...attributes, ...inputs].some((one) => ['routerLink', 'target', 'download'].includes(one.name));
  return name === 'a' && isPlain ? attributes.find((one) => one.name === 'href') : undefined;
}

function parse({ file, text, literal }: TemplateText): ReturnType<typeof ng.parseTemplate> {
  const options = { preserveWhitespaces: true, alwaysAttemptHtmlToR3AstConversion: true };
  if (!literal) return ng.parseTemplate(text, file, options);
  const startPos = literal.getStart() + 1;
  const { line, character } = literal.getSourceFile().getLineAndCharacterOfPosition(startPos);
  const range = { startPos, startLine: line, startCol: character, endPos: literal.end - 1 };
  return ng.parseTemplate(text, file, { ...options, range, escapedString: true });
}

function childrenOf(node: TmplAstNode): TmplAstNode[] {
  return HOLDERS.flatMap((name) => (Reflect.get(node, name) as TmplAstNode | TmplAstNode[] | null | undefined) ?? []);
}

function referencesIn(nodes: readonly TmplAstNode[]): string[] {
  return nodes.flatMap((node) => {
    const own = node instanceof ng.TmplAstElement || node instanceof ng.TmplAstTemplate ? node.references : [];
    return [...own.map(({ name }) => name), ...referencesIn(childrenOf(node))];
  });
}

function namesChangedBy(node: AST, isTwoWay: boolean): string[] {
  const namesIn = (target: AST): string[] =>
    nodesIn(target)
      .filter(isRead)
      .map(({ name }) => name);
  if (isTwoWay) return isRead(node) ? [node.name] : [];
  if (isCall(node))
    return isRead(node.receiver) && MUTATORS.includes(node.receiver.name) ? namesIn(node.receiver.receiver) : [];
  if (node instanceof ng.Binary)
    return /^([-+*/%]|\*\*|&&|\|\||\?\?)?=$/.test(node.operation) ? namesIn(node.left) : [];
  // Before Angular 20.1, an assignment is a node of its own.
  if (!('receiver' in node && 'value' in node)) return [];
  return [...namesIn(node.receiver as AST), ...('name' in node ? [String(node.name)] : [])];
}
