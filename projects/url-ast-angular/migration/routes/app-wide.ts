import type TS from 'typescript';
import { ts } from '../../analysis/compilers';
import type { Scope } from '../../analysis/evaluation/scope';
import { siteOf } from '../../analysis/site';
import { holderOf, isAccess, isCalled, isThis, keyOf, walk, type Access } from '../../analysis/source/syntax';
import { Packaged, RouterValue } from '../../analysis/values/router-values';
import { itemsOf, Shape, type Value } from '../../analysis/values/value';
import { Skip } from '../skip';
import type { Workshop } from '../workshop';

/** The members that `toRoute` adds to. */
const ADDED_TO = ['canMatch', 'canActivate', 'runGuardsAndResolvers'];

/** Why no route at all can be moved, if code gets at them through the router. */
export function doubtAboutAllRoutes({ analysis: { scope }, specs, types }: Workshop): Skip | undefined {
  const rewrite = rewriteOfConfig(scope);
  if (rewrite) return new Skip('configChanged', siteOf(rewrite));
  const specsWithRoutes = specs.files.filter(({ text }) => /[rR]outer\)?\.config\b|\.routeConfig\b/.test(text));
  const reads = [...scope.source.files, ...specsWithRoutes].flatMap(readsOfGuards);
  const read = reads.find(({ expression }) => types.hasMember(expression, 'loadChildren') !== false);
  return read && new Skip('guardsRead', siteOf(read));
}

/** To add routes is harmless. To give one another path, as to translate it, would leave its check with the old one. */
function rewriteOfConfig(scope: Scope): TS.Node | undefined {
  const { source } = scope;
  const isAsWritten = (route: Value): boolean =>
    (route instanceof Shape && !route.isOpen) || (route instanceof Packaged && route.isAngulars('Router.config'));
  const reset = source
    .callsOf('resetConfig')
    .find(
      ({ arguments: [table] }) => table && !itemsOf(scope.evaluate(table)).every(({ value }) => isAsWritten(value)),
    );
  const ofRouter = source.writes
    .toOthersField('config')
    .filter(({ owner }) => scope.evaluate(owner) instanceof RouterValue);
  const changes = [...ofRouter, ...source.writes.toOthersField('routeConfig')].map(({ write }) => write);
  return reset ?? changes.find(({ path }) => path.at(-1) === 'path')?.node;
}

/** A menu may show a lock where a route has guards. A call is one of a guard's own method. */
function readsOfGuards(file: TS.SourceFile): Access[] {
  const reads: Access[] = [];
  walk(file, (node) => {
    if (!isAccess(node) || !ADDED_TO.includes(keyOf(node) ?? '')) return;
    // As in `canActivate: [guards.canActivate]`.
    const isGuard = ts.isArrayLiteralExpression(holderOf(node)) || isThis(node.expression);
    if (!isCalled(node) && !isGuard) reads.push(node);
  });
  return reads;
}
