import type { AST, TmplAstElement, TmplAstNode } from '@angular/compiler';
import type TS from 'typescript';
import type { JudgedLink } from '../../analysis/analyse';
import { once, unique } from '../../analysis/collections';
import { ng, ts } from '../../analysis/compilers';
import type { AppTemplate } from '../../analysis/templates/components';
import type { Surroundings } from '../../analysis/templates/locals';
import { inputOf, type Placed, type TemplateText } from '../../analysis/templates/read-template';
import { memberOf } from '../../analysis/values/operators';
import { InjectedRoute } from '../../analysis/values/router-values';
import type { Value } from '../../analysis/values/value';
import { Modules, type TemplateScope } from '../app/modules';
import { readonlyFieldOf } from '../app/readonly-fields';
import type { Kind } from '../app/types';
import type { Draft } from '../editing/draft';
import { LIBRARY } from '../editing/imports';
import { appendTo } from '../editing/lists';
import { braced, escaped } from '../editing/style';
import type { TodoPlace } from '../editing/todos';
import type { Item } from '../item';
import { Skip } from '../skip';
import { placeOf, type Workshop } from '../workshop';
import { isAtRoot } from './at-root';
import { destinationOf, entriesOf, type Destination } from './destination';
import { Fields } from './fields';
import { probeOf } from './probes';
import { TemplateDoubts } from './template-doubts';
import { segmentsOfInput } from './written-link';

type Input = NonNullable<ReturnType<typeof inputOf>>;

/** Moves the links of templates to the `commands` pipe. */
export class TemplateMover {
  private readonly modules: Modules;
  private readonly doubts: TemplateDoubts;
  private readonly fields: Fields;
  private readonly needingPipe = new Set<TS.Expression>();

  constructor(private readonly workshop: Workshop) {
    this.modules = new Modules(workshop.analysis.scope);
    this.doubts = new TemplateDoubts(workshop, this.modules);
    this.fields = new Fields(workshop);
  }

  /** The items of those among some links that are in templates. */
  itemsOf(links: readonly JudgedLink[]): Item[] {
    const { components } = this.workshop.analysis;
    const byNode = new Map(links.map((link) => [link.node, link]));
    return components.templates.flatMap((template) => [
      ...template.linkElements.flatMap((element) => {
        const link = byNode.get(element.node);
        return link ? this.itemOfElement(element, link, template) : [];
      }),
      ...template.calls.filter(({ node }) => byNode.has(node)).map((call) => this.itemOfCall(call, template)),
    ]);
  }

  /** Gives the components their fields, and them or their modules the pipe. */
  finish(): void {
    this.fields.write();
    for (const list of this.needingPipe) {
      const { draft, style, imports } = this.workshop.editor.fileOf(list);
      const pipe = imports.need('CommandsPipe', LIBRARY);
      const key = ts.isShorthandPropertyAssignment(list.parent) ? 'imports: ' : '';
      if (ts.isArrayLiteralExpression(list)) appendTo(draft, list, [pipe], style);
      else draft.replace(list.getStart(), list.end, `${key}[...${list.getText()}, ${pipe}]`);
    }
  }

  private itemOfCall({ site }: Placed<AST>, template: AppTemplate): Item {
    if (!isEditable(template)) return this.uneditable(template);
    const draft = this.draftOf(template);
    const position = draft.startOfLine(site.line);
    const move = (): Skip => new Skip('calledInTemplate');
    return { kind: 'link', draft, position, todoPlace: () => undefined, move };
  }

  private itemOfElement(element: Placed<TmplAstElement>, link: JudgedLink, template: AppTemplate): Item {
    if (!isEditable(template)) return this.uneditable(template);
    const { node, surroundings } = element;
    const input = inputOf(node, 'routerLink') as Input;
    const draft = this.draftOf(template);
    const { analysis } = this.workshop;
    const segments = segmentsOfInput(input.value, {
      kindOf: (expression) => this.kindOf(expression, surroundings, template),
      constantOf: (expression) => this.constantOf(expression, surroundings, template),
      startsAtRoot: () =>
        !inputOf(node, 'relativeTo') && template.owners.every((owner) => isAtRoot(new InjectedRoute(owner), analysis)),
    });
    const move = (): Skip | undefined => {
      const destination = segments instanceof Skip ? segments : destinationOf(segments, link, this.workshop);
      if (destination instanceof Skip) return destination;
      const doubt = this.doubts.about(template) ?? this.doubts.aboutElement(element, template);
      if (!doubt) this.rewrite(input, destination, template);
      return doubt;
    };
    const todoPlace = (): TodoPlace => placeInTemplate(element, template, draft);
    return {
      kind: 'link',
      draft,
      position: input.sourceSpan.start.offset,
      todoPlace,
      move,
    };
  }

  private uneditable({ owners }: AppTemplate): Item {
    return {
      kind: 'link',
      ...placeOf(owners[0] as TS.Node, this.workshop),
      move: () => new Skip('templateNotEditable'),
    };
  }

  /** Where several components show a template, they must agree. */
  private kindOf(expression: AST, surroundings: Surroundings, { owners }: AppTemplate): () => Kind {
    const kinds = owners.map((owner) =>
      this.workshop.types.ofProbe(owner.getSourceFile(), probeOf(expression, surroundings, owner)),
    );
    return once(() => {
      const [kind = 'unknown', another] = unique(kinds.map((kindIn) => kindIn()));
      return another ? 'unknown' : kind;
    });
  }

  /** The text of `path` or `service.path`, where that is a `readonly` field. */
  private constantOf(expression: AST, { locals }: Surroundings, { owners }: AppTemplate): string | undefined {
    const { evaluator } = this.workshop.analysis.scope;
    const objectOf = (node: AST, self: Value): Value => {
      if (node instanceof ng.ImplicitReceiver || node instanceof ng.ThisReceiver) return self;
      return node instanceof ng.PropertyRead && !locals.has(node.name)
        ? memberOf(objectOf(node.receiver, self), node.name)
        : undefined;
    };
    if (!(expression instanceof ng.PropertyRead) || locals.has(expression.name)) return undefined;
    const texts = owners.map((owner) =>
      readonlyFieldOf(
        objectOf(expression.receiver, evaluator.instanceOf(owner, 'component')),
        expression.name,
        this.workshop,
      ),
    );
    return unique(texts).length === 1 ? texts[0] : undefined;
  }

  private rewrite(input: Input, destination: Destination, template: AppTemplate): void {
    const { start, end } = input.sourceSpan;
    const draft = this.draftOf(template);
    const quote = draft.text[end.offset - 1] === "'" ? "'" : '"';
    const entries = entriesOf(destination, { quote: quote === '"' ? "'" : '"' });
    const { style } = this.workshop.editor.fileOf(template.owners[0] as TS.Node);
    const url = this.fields.expressionFor(destination.url, template);
    const binding = `${url} | commands${entries.length > 0 ? `: ${braced(entries, style)}` : ''}`;
    draft.replace(
      start.offset,
      end.offset,
      asWrittenIn(template.source, `[routerLink]=${asAttribute(binding, quote)}`),
    );

    this.workshop.catalogue.use(destination.url);
    for (const owner of template.owners) {
      const { imports, packaged } = this.modules.scopeOf(owner) as TemplateScope;
      if (imports && !packaged.includes('CommandsPipe')) this.needingPipe.add(imports);
    }
  }

  private draftOf({ source }: AppTemplate): Draft {
    return this.workshop.editor.draftOf(source.file, source.text);
  }
}

/** A template that code puts together is in a TypeScript file, and has no literal. */
function isEditable({ source, error }: AppTemplate): boolean {
  return !error && (source.literal !== undefined || !source.file.endsWith('.ts'));
}

function asAttribute(value: string, quote: string): string {
  const entity = quote === '"' ? '&quot;' : '&apos;';
  return quote + value.replace(/&(?=#?\w+;)/g, '&amp;').replaceAll(quote, entity) + quote;
}

function asWrittenIn({ literal }: TemplateText, html: string): string {
  return literal ? escaped(html, literal.getText().charAt(0)) : html;
}

function placeInTemplate(
  { node, surroundings }: Placed<TmplAstElement>,
  { source }: AppTemplate,
  draft: Draft,
): TodoPlace {
  const position = node.sourceSpan.start.offset;
  // White space is part of a translated message, and of preformatted text.
  const keepsSpace = (outer: TmplAstNode): boolean =>
    outer instanceof ng.TmplAstElement && (outer.name === 'pre' || outer.i18n !== undefined);
  const takesLines = !source.literal || ts.isNoSubstitutionTemplateLiteral(source.literal);
  const hasOwnLine = takesLines && draft.startsLine(position) && !surroundings.enclosing.some(keepsSpace);
  return { position, language: 'html', hasOwnLine };
}
