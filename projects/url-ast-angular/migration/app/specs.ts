import type TS from 'typescript';
import type { Analysis } from '../../analysis/analyse';
import { once, reachableFrom } from '../../analysis/collections';
import { ts } from '../../analysis/compilers';
import { ClassValue } from '../../analysis/evaluation/class-value';
import { createScope } from '../../analysis/evaluation/evaluate';
import type { Scope } from '../../analysis/evaluation/scope';
import { RouteCollector } from '../../analysis/routes/providers';
import { RouteReader } from '../../analysis/routes/read-routes';
import { withDescendants } from '../../analysis/routes/route';
import { siteOf } from '../../analysis/site';
import type { Class } from '../../analysis/source/classes';
import { createProgram } from '../../analysis/source/program';
import { Source } from '../../analysis/source/source';
import {
  calleeNameOf,
  expressionOf,
  holderOf,
  isAccess,
  nameOf,
  propertyOf,
  someNode,
  walk,
} from '../../analysis/source/syntax';
import { itemsOf, type Item } from '../../analysis/values/value';
import { NOT_SHIPPED } from '../../analysis/workspace/read-tsconfig';
import { isPrivate } from '../editing/unused';
import { Skip } from '../skip';
import { comparesUnknownArguments, mayBeExpected, mayReplace } from './expectations';
import { filesLoadedWith } from './loaded-files';
import { flatValuesOf, type TemplateScope } from './modules';
import { OtherMounts } from './other-mounts';
import { idOf, References } from './references';

/** These take a component that something else has declared. */
const ONLY_USE_IT =
  /^(createComponent|directive|inject|get|toBe\w*|any|navigateByUrl|spyOn|override\w+|Mock(Component|Directive)s?)$/;
const OVERRIDES = /\.override(Component|Module)$/;
const MOCK_ITS_IMPORTS = /^(MockBuilder|Shallow)$/;

/** What an app's specs and stories do with its components and routes. They are never changed, and must go on passing. */
export class Specs {
  readonly files: readonly TS.SourceFile[];
  readonly references: References;
  readonly mounts = new OtherMounts();
  private readonly declared = new Map<string, TS.Node>();
  /** The names of the files that each spec loads. */
  private readonly loaded: () => Map<TS.SourceFile, Set<string>>;

  constructor({ app, tsconfig, scope: { source: ofApp } }: Analysis) {
    const rootFiles = ts.sys.readDirectory(app.sourceRoot, ['.ts']).filter((file) => NOT_SHIPPED.test(file));
    const source = new Source(createProgram({ ...tsconfig, rootFiles }, new Map(), () => undefined));
    const shipped = new Set(ofApp.files.map(({ fileName }) => fileName));
    this.files = source.files.filter(({ fileName }) => !shipped.has(fileName));
    this.references = new References(this.files, source.names);
    const namesLoadedWith = (file: TS.SourceFile): Set<string> =>
      new Set(filesLoadedWith(file, source).map(({ fileName }) => fileName));
    this.loaded = once(() => new Map(this.files.map((file) => [file, namesLoadedWith(file)])));
    const scope = createScope(source, []);
    for (const file of this.files) walk(file, (node) => this.note(node, scope));
  }

  /** Why a spec would fail if a component's template used the pipe, if one would. */
  doubtAbout(type: Class, { isStandalone, holder }: TemplateScope): Skip | undefined {
    const uses = this.references.to(type);
    const declaring = isStandalone ? undefined : (this.declared.get(idOf(type)) ?? uses.find(mayDeclare));
    const cause = declaring ?? this.references.to(holder).find(replacesImports);
    if (cause) return new Skip('declaredBySpec', siteOf(cause));
    const inSnapshot = uses.find((use) => /\.toMatch\w*Snapshot\(/.test(use.getSourceFile().text));
    return inSnapshot && new Skip('inSnapshot', siteOf(inSnapshot));
  }

  /**
   * A spec that may expect a call of the router to have the very arguments that it has now.
   * @param start - The text that its URL or its first command starts with.
   */
  expecting(call: TS.CallExpression, start: string): Skip | undefined {
    const method = new RegExp(`\\b${calleeNameOf(call)}\\b`);
    const hasStart = (node: TS.Node): boolean =>
      (ts.isStringLiteralLike(node) || ts.isTemplateHead(node)) &&
      node.text.startsWith(start) &&
      mayBeExpected(node, call);
    const signs: TS.Node[] = [];
    for (const file of this.loading(call).filter(({ text }) => method.test(text))) {
      const isOwnSpec = this.tests(file, call);
      walk(file, (node) => {
        if (hasStart(node) || (isOwnSpec && comparesUnknownArguments(node))) signs.push(node);
      });
    }
    return signs[0] && new Skip('expectedBySpec', siteOf(signs[0]));
  }

  /** Whether a spec may give a field another value than some text, or read one that is private. */
  maySet(field: TS.PropertyDeclaration, text: string): boolean {
    const name = nameOf(field);
    const isUse = (node: TS.Node): boolean => {
      if (!(ts.isIdentifier(node) || ts.isStringLiteralLike(node)) || node.text !== name) return false;
      return isPrivate(field) || mayReplace(node, text);
    };
    return this.loading(field).some((file) => someNode(file, isUse));
  }

  private loading(node: TS.Node): TS.SourceFile[] {
    return this.files.filter((file) => this.loaded().get(file)?.has(node.getSourceFile().fileName));
  }

  /** Whether a spec names the class, the function or the constant that some code lies in. */
  private tests(spec: TS.SourceFile, code: TS.Node): boolean {
    const holders = [...reachableFrom([code], (node) => (ts.isSourceFile(node) ? [] : [node.parent]))];
    return holders.some((holder) => this.references.to(holder).some((use) => use.getSourceFile() === spec));
  }

  private note(node: TS.Node, scope: Scope): void {
    if (ts.isCallExpression(node) && calleeNameOf(node) === 'withRoutes' && node.arguments[0]) {
      this.noteRoutes(itemsOf(scope.evaluate(node.arguments[0])), node, scope);
    }
    if (!ts.isPropertyAssignment(node)) return;
    const name = nameOf(node);
    if (name === 'declarations') {
      for (const value of flatValuesOf(scope.evaluate(node.initializer))) {
        if (value instanceof ClassValue) this.declared.set(idOf(value.type), node);
      }
    } else if (name === 'imports' || name === 'providers') {
      const collector = new RouteCollector(scope);
      collector.add({ value: scope.evaluate(node.initializer), isSure: true, node }, name === 'imports');
      this.noteRoutes(collector.routes, node, scope);
    }
  }

  private noteRoutes(table: readonly Item[], place: TS.Node, scope: Scope): void {
    this.mounts.add(withDescendants(new RouteReader(scope).read(table, place)), siteOf(place));
  }
}

/** A helper such as Spectator's declares the component that it is given. */
function mayDeclare(use: TS.Node): boolean {
  const holder = holderOf(use);
  if (ts.isTypeNode(holder) || isAccess(holder) || (ts.isNewExpression(holder) && holder.expression === use))
    return false;
  if (ts.isCallExpression(holder)) return !ONLY_USE_IT.test(calleeNameOf(holder) ?? '');
  const isInRoute = ts.isPropertyAssignment(holder) && holder.parent.properties.some((one) => nameOf(one) === 'path');
  return !isInRoute && !ts.isBinaryExpression(holder);
}

function replacesImports(use: TS.Node): boolean {
  const holder = holderOf(use);
  if (!ts.isCallExpression(holder) && !ts.isNewExpression(holder)) return false;
  const callee = holder.expression.getText();
  const settings = holder.arguments?.[1];
  if (!OVERRIDES.test(callee))
    return MOCK_ITS_IMPORTS.test(callee) || propertyOf(settings, 'componentImports') !== undefined;
  const changes = ['set', 'add', 'remove'].flatMap((name) => expressionOf(settings, name) ?? []);
  const mayHaveImports = (change: TS.Node): boolean =>
    !ts.isObjectLiteralExpression(change) ||
    change.properties.some((one) => [undefined, 'imports'].includes(nameOf(one)));
  return changes.length === 0 || changes.some(mayHaveImports);
}
