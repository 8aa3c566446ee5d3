import type TS from 'typescript';
import type { Analysis } from '../../analysis/analyse';
import { ts } from '../../analysis/compilers';
import { ClassValue } from '../../analysis/evaluation/class-value';
import { createScope } from '../../analysis/evaluation/evaluate';
import type { Scope } from '../../analysis/evaluation/scope';
import { RouteCollector } from '../../analysis/routes/providers';
import { siteOf } from '../../analysis/site';
import type { Class } from '../../analysis/source/classes';
import { createProgram } from '../../analysis/source/program';
import { Source } from '../../analysis/source/source';
import { calleeNameOf, holderOf, isAccess, nameOf, walk } from '../../analysis/source/syntax';
import { itemsOf, optionsOf, Shape, type Item } from '../../analysis/values/value';
import { NOT_SHIPPED } from '../../analysis/workspace/read-tsconfig';
import { Skip } from '../skip';
import { flatValuesOf } from './modules';
import { idOf, References } from './references';

/** These take a component that something else has declared. */
const ONLY_USE_IT =
  /^(createComponent|directive|inject|get|toBe\w*|any|navigateByUrl|spyOn|overrideTemplate|Mock(Component|Directive)s?)$/;
const MOCK_ITS_IMPORTS = /^(MockBuilder|Shallow)$/;

/** What an app's specs and stories do with its components and routes. They are never changed, and must go on passing. */
export class Specs {
  readonly references: References;
  private readonly declared = new Map<string, TS.Node>();
  private readonly mounted = new Map<string, TS.Node>();

  constructor({ app, tsconfig, scope: { source: ofApp } }: Analysis) {
    const rootFiles = ts.sys.readDirectory(app.sourceRoot, ['.ts']).filter((file) => NOT_SHIPPED.test(file));
    const source = new Source(createProgram({ ...tsconfig, rootFiles }, new Map(), () => undefined));
    const shipped = new Set(ofApp.files.map(({ fileName }) => fileName));
    const files = source.files.filter(({ fileName }) => !shipped.has(fileName));
    this.references = new References(files, source.names);
    const scope = createScope(source, []);
    for (const file of files) walk(file, (node) => this.note(node, scope));
  }

  /** Why a spec would fail if a component's template used the pipe, if one would. */
  doubtAbout(type: Class, { isStandalone }: { isStandalone: boolean }): Skip | undefined {
    const uses = this.references.to(type);
    const declaring = this.declared.get(idOf(type)) ?? uses.find(isStandalone ? replacesImports : mayDeclare);
    if (declaring) return new Skip('declaredBySpec', siteOf(declaring));
    const inSnapshot = uses.find((use) => /\.toMatch\w*Snapshot\(/.test(use.getSourceFile().text));
    return inSnapshot && new Skip('inSnapshot', siteOf(inSnapshot));
  }

  /** Where a spec puts a route in the root's table, if one does. */
  mountOf(route: TS.Node): TS.Node | undefined {
    return this.mounted.get(idOf(route));
  }

  private note(node: TS.Node, scope: Scope): void {
    if (ts.isCallExpression(node) && calleeNameOf(node) === 'withRoutes' && node.arguments[0]) {
      this.noteRoutes(itemsOf(scope.evaluate(node.arguments[0])), node);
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
      this.noteRoutes(collector.routes, node);
    }
  }

  private noteRoutes(routes: readonly Item[], place: TS.Node): void {
    for (const route of routes.flatMap(({ value }) => optionsOf(value))) {
      if (route instanceof Shape && route.node) this.mounted.set(idOf(route.node), place);
    }
  }
}

/** A helper such as Spectator's declares the component that it is given. */
function mayDeclare(use: TS.Node): boolean {
  const holder = holderOf(use);
  if (ts.isTypeNode(holder) || isAccess(holder) || (ts.isNewExpression(holder) && holder.expression === use))
    return false;
  if (ts.isCallExpression(holder)) return !ONLY_USE_IT.test(calleeNameOf(holder) ?? '') && !isOverride(holder);
  const isInRoute = ts.isPropertyAssignment(holder) && holder.parent.properties.some((one) => nameOf(one) === 'path');
  return !isInRoute && !ts.isBinaryExpression(holder);
}

function isOverride(call: TS.CallExpression): boolean {
  return calleeNameOf(call) === 'overrideComponent';
}

function replacesImports(use: TS.Node): boolean {
  const holder = holderOf(use);
  if (!ts.isCallExpression(holder) && !ts.isNewExpression(holder)) return false;
  const settings = holder.arguments?.slice(1).map((argument) => argument.getText()) ?? [];
  const isOverridden = ts.isCallExpression(holder) && isOverride(holder) && /\bimports\b/.test(settings.join());
  return (
    isOverridden || /\bcomponentImports\b/.test(settings.join()) || MOCK_ITS_IMPORTS.test(holder.expression.getText())
  );
}
