import type TS from 'typescript';
import { once } from '../../analysis/collections';
import { ts } from '../../analysis/compilers';
import type { Scope } from '../../analysis/evaluation/scope';
import { lineageOf, stepsTo, type AppRoute } from '../../analysis/routes/route';
import { siteOf } from '../../analysis/site';
import { expressionOf, propertyOf } from '../../analysis/source/syntax';
import { Shape } from '../../analysis/values/value';
import { constantOf } from '../app/constants';
import { mountsOfOtherApps } from '../app/other-mounts';
import { LIBRARY } from '../editing/imports';
import { removeFrom } from '../editing/lists';
import type { Item } from '../item';
import { Skip } from '../skip';
import type { Url } from '../urls/url';
import { placeOf, type Workshop } from '../workshop';
import { doubtAboutAllRoutes } from './app-wide';
import { Flow } from './flow';

const ROUTE_MEMBERS = new Set(
  `path pathMatch title component loadComponent outlet canMatch canLoad canActivate canActivateChild canDeactivate data
  resolve resources children loadChildren runGuardsAndResolvers providers`.split(/\s+/),
);

/** An app's plain routes, each once. Redirects and `**` stay as they are, and are not counted. */
export function routeItems(workshop: Workshop): Item[] {
  const { routes, scope } = workshop.analysis;
  const flow = new Flow(scope.source, [workshop.references, workshop.specs.references]);
  const doubtAboutAll = once(() => doubtAboutAllRoutes(workshop));
  const otherApps = once(() => mountsOfOtherApps(workshop.folder, workshop.analysis));
  const byNode = new Map(routes.filter(isPlain).map((route) => [route.node, route]));

  return [...byNode.values()].map((route) => ({
    kind: 'route',
    ...placeOf(route.node, workshop),
    move() {
      const url = workshop.catalogue.urlOf(route);
      if (url instanceof Skip) return url;
      if (workshop.catalogue.isRepeated(route)) return new Skip('mountedTwice');
      const otherApp = otherApps().atAnotherPath(route);
      if (otherApp) return new Skip('mountedTwice', otherApp);
      const doubt =
        doubtAboutAll() ??
        doubtAboutCode(route, scope) ??
        doubtAboutUses(route, flow, workshop) ??
        doubtAboutTypes(route, url);
      if (!doubt) rewrite(route.node as TS.ObjectLiteralExpression, url, workshop);
      return doubt;
    },
  }));
}

function isPlain({ definition, path, redirect }: AppRoute): boolean {
  const hasPath = (definition as Shape).members.has('path');
  return hasPath && !path.template && !redirect && !path.steps.some(({ isCatchAll }) => isCatchAll);
}

function doubtAboutCode({ node, definition }: AppRoute, scope: Scope): Skip | undefined {
  const path = expressionOf(node, 'path');
  const { members, isOpen } = definition as Shape;
  if (!path || typeof constantOf(path, scope) !== 'string' || isOpen) return new Skip('routeComputed');
  const spreads = (node as TS.ObjectLiteralExpression).properties.filter(ts.isSpreadAssignment);
  const mayBringPath = ({ expression }: TS.SpreadAssignment): boolean => {
    const spread = scope.evaluate(expression);
    return !(spread instanceof Shape) || spread.members.has('path');
  };
  if (spreads.some(mayBringPath)) return new Skip('routeComputed');
  return [...members.keys()].every((name) => ROUTE_MEMBERS.has(name)) ? undefined : new Skip('routeHasOwnMembers');
}

function doubtAboutUses(route: AppRoute, flow: Flow, { specs }: Workshop): Skip | undefined {
  const use = flow.otherUseOf(route.node);
  if (use) return new Skip(ts.isTypeNode(use) ? 'tableTyped' : 'tableUsed', siteOf(use));
  // A child refuses a URL that lacks its parents' values.
  const hasValueAbove = stepsTo(route.parent)?.some(({ isLiteral }) => !isLiteral);
  const mount = hasValueAbove ? specs.mounts.atAnotherPath(route) : undefined;
  return mount && new Skip('mountedBySpec', mount);
}

/** A type refuses nothing new only where a route above checks it already. */
function doubtAboutTypes(route: AppRoute, { pattern }: Url): Skip | undefined {
  const checked = lineageOf(route)
    .flatMap(({ path }) => path.template?.pattern.fields ?? [])
    .map(({ name }) => name);
  const values = pattern.parts.flatMap(({ fields }) => fields);
  const refusesMore = values.some((field) => !field.codec.takesAnyText && !checked.includes(field.name));
  return refusesMore ? new Skip('templateHasTypes') : undefined;
}

function rewrite(literal: TS.ObjectLiteralExpression, url: Url, { editor, catalogue }: Workshop): void {
  const { draft, imports, dropped } = editor.fileOf(literal);
  const path = propertyOf(literal, 'path') as TS.Node;
  catalogue.use(url);
  draft.replace(
    literal.getStart(),
    literal.getStart() + 1,
    `${imports.need('toRoute', LIBRARY)}(${imports.need(url.name, url.file)}, {`,
  );
  removeFrom(draft, literal, [path]);
  draft.replace(literal.end - 1, literal.end, '})');
  dropped.push(path);
}
