import type TS from 'typescript';
import type { Analysis } from '../../analysis/analyse';
import { unique } from '../../analysis/collections';
import { ts } from '../../analysis/compilers';
import type { Scope } from '../../analysis/evaluation/scope';
import { readVariable } from '../../analysis/evaluation/variables';
import { pathOf, stepsTo } from '../../analysis/routes/route';
import { siteOf } from '../../analysis/site';
import { decorationOf, type Class } from '../../analysis/source/classes';
import { calleeNameOf, isAccess, receiverOf, walk } from '../../analysis/source/syntax';
import { knownText, whenPresent } from '../../analysis/values/operators';
import { InjectedRoute, Packaged, RouteParams } from '../../analysis/values/router-values';
import type { Value } from '../../analysis/values/value';
import type { Finding } from '../finding';
import { matrixParamsOf } from './matrix-params';

/** A read of a path parameter. */
interface Read {
  readonly node: TS.Node;
  readonly route: InjectedRoute;
  readonly name: string;
}

const MAY_READ_PARAMS = /\b(params|paramMap|routeParam)\b/;

/** Reads of a path parameter that none of a component's routes has. One that only some have is usual. */
export function unknownParams({ scope, hosts, links }: Analysis): Finding[] {
  const mayBeMatrix = matrixParamsOf(links);
  const readers = scope.source.classes.all.filter((type) => decorationOf(type, 'Component', 'Directive'));
  return readers
    .flatMap((type) => readsIn(type, scope))
    .flatMap(({ node, route, name }) => {
      const { routes, isComplete } = hosts.hostsOf(route);
      const paths = routes.map(stepsTo);
      const [first] = routes;
      if (!isComplete || routes.length === 0 || paths.includes(undefined)) return [];
      if (routes.some((one) => mayBeMatrix(one, name))) return [];
      const names = unique(paths.flatMap((steps = []) => steps.flatMap((step) => step.names)));
      if (names.includes(name)) return [];
      const url = first ? pathOf(first) : '/';
      const where =
        routes.length > 1 ? `None of this component's ${routes.length} routes has a` : `The route ${url} has no`;
      const message = `${where} parameter "${name}".${names.length > 0 ? ` There is: ${names.join(', ')}.` : ''}`;
      return { rule: 'unknown-param', site: siteOf(node), url, message };
    });
}

function readsIn(type: Class, scope: Scope): Read[] {
  const reads: Read[] = [];
  const note = (node: TS.Node, source: Value, form: RouteParams['form'], key: string | TS.Expression): void => {
    const params = whenPresent(source);
    if (!(params instanceof RouteParams) || params.form !== form) return;
    const name = typeof key === 'string' ? key : knownText(scope.evaluate(key));
    if (name) reads.push({ node, route: params.route, name });
  };
  const visit = (node: TS.Node): void => {
    if (isAccess(node) && !isMethod(node)) {
      const key = ts.isPropertyAccessExpression(node) ? node.name.text : node.argumentExpression;
      note(node, scope.evaluate(node.expression), 'params', key);
    } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken) {
      note(node, readVariable(node.parent.parent, scope), 'params', (node.propertyName ?? node.name).getText());
    } else if (ts.isCallExpression(node) && node.arguments[0]) {
      note(node, paramMapAskedBy(node, type, scope), 'paramMap', node.arguments[0]);
    }
  };
  // Evaluating every access of every component would take longer than all else.
  for (const member of type.members) if (MAY_READ_PARAMS.test(member.getText())) walk(member, visit);
  return reads;
}

function isMethod(access: TS.Node): boolean {
  return ts.isCallExpression(access.parent) && access.parent.expression === access;
}

function paramMapAskedBy(call: TS.CallExpression, type: Class, scope: Scope): Value {
  const receiver = receiverOf(call);
  if (receiver)
    return ['get', 'getAll', 'has'].includes(calleeNameOf(call) ?? '') ? scope.evaluate(receiver) : undefined;
  const callee = scope.evaluate(call.expression);
  const isRouteParam = callee instanceof Packaged && callee.from === 'url-ast-angular' && callee.path === 'routeParam';
  return isRouteParam ? new InjectedRoute(type).member('paramMap') : undefined;
}
