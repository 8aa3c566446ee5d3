import type TS from 'typescript';
import { ts } from '../compilers';
import { ClassValue } from '../evaluation/class-value';
import type { Scope } from '../evaluation/scope';
import type { Class } from '../source/classes';
import { holderOf, receiverOf } from '../source/syntax';
import type { Write } from '../source/writes';
import { Packaged, RouterValue } from '../values/router-values';
import { itemsOf, optionsOf, Unknown, type Item, type Value } from '../values/value';
import { RouteCollector } from './providers';
import { modulesBringing, ROUTER_PROVIDERS, routerCalls } from './router-calls';

/** What an app starts with. */
export interface Root {
  readonly routes: readonly Item[];
  readonly components: readonly Class[];
}

const MEMBERS_FOR_URLS = /^(\d+|path|matcher|children|loadChildren|redirectTo|routes|_loaded\w+)$/;
const CHANGED = new Unknown("the app changes the router's config as it runs");

/** Finds the root's table and components. */
export function findRoot(scope: Scope): Root {
  const { source } = scope;
  const collector = new RouteCollector(scope);
  const components: Value[] = [];
  for (const call of source.callsOf('bootstrapApplication', 'bootstrapModule', 'createApplication')) {
    const [first, second] = call.arguments.map((argument) => scope.evaluate(argument));
    const hasModule = receiverOf(call) !== undefined;
    collector.add({ value: hasModule ? first : (second ?? first), isSure: true, node: call }, hasModule);
    components.push(first);
  }

  // The app may start in a way that cannot be followed, or not in these files at all.
  if (collector.calls.size === 0) {
    const calls = ROUTER_PROVIDERS.flatMap((name) => routerCalls(name, scope));
    for (const call of calls) collector.add(providersAround(call, scope), true);
  }
  return {
    routes: [...laterRoutes(scope), ...collector.routes],
    components: [...components, ...collector.bootstrapped]
      .flatMap(optionsOf)
      .flatMap((one) => (one instanceof ClassValue ? one.type : [])),
  };
}

/** For a call that provides the router, the module that brings the most routes with it, or else the list that it is in. */
function providersAround(call: TS.CallExpression, scope: Scope): Item {
  const sizeOf = ({ routes, bootstrapped }: RouteCollector): number => routes.length + bootstrapped.length;
  const [largest] = modulesBringing(call, scope).sort((one, other) => sizeOf(other.brings) - sizeOf(one.brings));
  if (largest) return { value: largest.module, isSure: true, node: largest.module.type };
  const list = holderOf(call);
  return { value: scope.evaluate(ts.isArrayLiteralExpression(list) ? list : call), isSure: true, node: call };
}

/** The routes that the app gives the router after it has started. */
function laterRoutes(scope: Scope): Item[] {
  const { source } = scope;
  const reset = source
    .callsOf('resetConfig')
    .flatMap((call) => (call.arguments[0] ? itemsOf(scope.evaluate(call.arguments[0]), call) : []))
    .filter(({ value }) => !(value instanceof Packaged && value.isAngulars('Router.config')));
  const ofRouter = source.writes
    .toOthersField('config')
    .filter(({ owner }) => scope.evaluate(owner) instanceof RouterValue);
  const changed = [...ofRouter, ...source.writes.toOthersField('routeConfig')]
    .filter(({ write }) => changesUrls(write))
    .flatMap(({ write }) => itemsOf(CHANGED, write.node));
  return [...reset, ...changed].map((item) => ({ ...item, isSure: false }));
}

/** Adding a guard or data to each route leaves the URLs as they are. */
function changesUrls({ path }: Write): boolean {
  return path.every((key) => key === undefined || MEMBERS_FOR_URLS.test(key));
}
