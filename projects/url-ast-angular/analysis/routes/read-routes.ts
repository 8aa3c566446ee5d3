import type TS from 'typescript';
import { ts } from '../compilers';
import { ClassValue } from '../evaluation/class-value';
import { ModuleValue } from '../evaluation/declarations';
import { AppFunction } from '../evaluation/functions';
import type { Scope } from '../evaluation/scope';
import { siteOf } from '../site';
import { nameOf, propertyOf } from '../source/syntax';
import { targetsOf } from '../targets/targets';
import { callValue } from '../values/methods';
import { isKnown, isNullish, knownText } from '../values/operators';
import { linksAmong, Packaged } from '../values/router-values';
import { HIDDEN, TemplateValue } from '../values/typed-urls';
import {
  AT_RUN_TIME,
  Callable,
  itemsOf,
  List,
  mapOptions,
  MISSING_IMPORT,
  optionsOf,
  Shape,
  Unknown,
  type Item,
  type Value,
} from '../values/value';
import { isModule, RouteCollector } from './providers';
import { lineageOf, PRIMARY, type AppRoute, type Redirect, type RoutePath } from './route';
import { pathsOf } from './route-path';

/** One entry of a table, with the code that puts it there. */
interface Entry {
  readonly value: Value;
  readonly isSure: boolean;
  readonly node: TS.Node;
}

const GUARD_LISTS = ['canMatch', 'canLoad', 'canActivate', 'canActivateChild', 'canDeactivate'];
/** A function that makes routes may use one object literal at several levels. Past this, it is taken never to end. */
const MAX_REPEATS = 6;

/** Reads tables of routes, and those that they load. */
export class RouteReader {
  private readonly lazyTables = new Map<Value, readonly Item[]>();

  constructor(private readonly scope: Scope) {}

  /** The routes of a table. `node` is what to point at for an entry that has no code of its own. */
  read(items: readonly Item[], node: TS.Node, parent?: AppRoute): AppRoute[] {
    const routes: AppRoute[] = [];
    for (const entry of items.flatMap((item) => entriesOf(item, node))) {
      const { value } = entry;
      const paths = value instanceof Shape ? pathsOf(value) : [{ steps: [], doubt: reasonOf(value) }];
      for (const path of paths) {
        const isSure = entry.isSure && paths.length === 1;
        routes.push(this.readRoute({ ...entry, isSure }, path, { parent, index: routes.length }));
      }
    }
    return routes;
  }

  private readRoute(entry: Entry, path: RoutePath, place: Pick<AppRoute, 'parent' | 'index'>): AppRoute {
    const shape = entry.value instanceof Shape ? entry.value : new Shape(new Map());
    const node = shape.node ?? entry.node;
    const own = (name: string): Value => shape.members.get(name)?.();
    const outlet = own('outlet');
    const hasCanMatch = itemsOf(own('canMatch')).length > 0;
    const components = optionsOf(own('component') ?? loaded(own('loadComponent'), node));
    const route: AppRoute = {
      ...place,
      site: siteOf(node),
      node,
      definition: shape,
      path: isKnown(outlet) ? path : { steps: [], doubt: 'its outlet is known only at run time' },
      isFull: own('pathMatch') === 'full',
      outlet: knownText(outlet) || PRIMARY,
      isSure: entry.isSure && !hasCanMatch && !shape.isOpen && isKnown(own('pathMatch')),
      hasCanMatch,
      redirect: redirectOf(shape, node),
      components: components.flatMap((component) => (component instanceof ClassValue ? component.type : [])),
      componentName: isNullish(components[0]) ? undefined : nameOfValue(components[0]),
      guardNames: GUARD_LISTS.flatMap((list) => itemsOf(own(list)).map(nameOfGuard)),
      children: [],
    };
    const isMissing = [path.doubt, ...components.map(reasonOf)].includes(MISSING_IMPORT);
    if (isMissing) this.scope.source.report(route.site, 'This route needs an import that was not found.');
    for (const child of this.read(this.childrenOf(shape, route), node, route)) route.children.push(child);
    return route;
  }

  private childrenOf(shape: Shape, route: AppRoute): readonly Item[] {
    const load = shape.members.get('loadChildren')?.();
    const children = isNullish(load)
      ? itemsOf(route.redirect ? undefined : shape.member('children'))
      : this.lazyTable(load, route.node);
    if (!repeatsLineage(children, route)) return children;
    this.scope.source.report(
      route.site,
      'This route leads back to its own table, as in an import cycle. It is not followed.',
      { isGap: false },
    );
    return itemsOf(new Unknown('it leads back to its own table'));
  }

  private lazyTable(load: Value, node: TS.Node): readonly Item[] {
    const result = loaded(load, node);
    const known = this.lazyTables.get(result);
    if (known) return known;
    const table = itemsOf(
      mapOptions(result, (option) => {
        if (!isModule(option)) return option ?? new Unknown();
        const collector = new RouteCollector(this.scope);
        collector.add({ value: option, isSure: true, node }, true);
        return new List(collector.routes);
      }),
    );
    this.lazyTables.set(result, table);
    return table;
  }
}

/** Whether some children have a route again that stands above them, so that the tree may never end. */
function repeatsLineage(children: readonly Item[], route: AppRoute): boolean {
  const lineage = lineageOf(route);
  const spelled = ({ steps }: RoutePath): string => steps.map(({ word }) => word).join('/');
  return children
    .flatMap(({ value }) => optionsOf(value))
    .some((child) => {
      if (!(child instanceof Shape)) return false;
      const namesakes = lineage.filter(({ node }) => node === child.node);
      const hasSamePath = (above: AppRoute): boolean =>
        pathsOf(child).some((path) => spelled(path) === spelled(above.path));
      return namesakes.length >= MAX_REPEATS || namesakes.some(hasSamePath);
    });
}

/** The entries that an item may be. What is `false` or absent, as after `flag && route`, is none. */
function entriesOf({ value, isSure, node }: Item, outer: TS.Node): Entry[] {
  const options = optionsOf(value);
  const present = options.filter((option) => !isNullish(option) && option !== false);
  return present.map((option) => ({ value: option, isSure: isSure && options.length === 1, node: node ?? outer }));
}

function reasonOf(value: Value): string {
  return value instanceof Unknown ? value.reason : AT_RUN_TIME;
}

/** What `loadChildren` or `loadComponent` gives. The router takes a module's default export. */
function loaded(load: Value, node: TS.Node): Value {
  if (typeof load === 'string') return new Unknown('it is loaded by a string');
  return mapOptions(callValue(load, [], node), (option) =>
    option instanceof ModuleValue ? option.member('default') : option,
  );
}

function redirectOf(route: Shape, node: TS.Node): Redirect | undefined {
  if (route.members.has(HIDDEN.target)) {
    const url = route.member(HIDDEN.target);
    return {
      site: siteOf(node),
      kind: 'template',
      template: url instanceof TemplateValue ? url.template : undefined,
      values: [],
      targets: targetsOf({ kind: 'typed', template: url, values: new Unknown() }),
    };
  }
  const given = route.members.get('redirectTo')?.();
  if (given === undefined) return undefined;
  const isFunction = given instanceof Callable;
  const url = isFunction ? callValue(given, [new Unknown()], node) : given;
  return {
    site: siteOf(propertyOf(node, 'redirectTo') ?? node),
    kind: isFunction ? 'function' : 'text',
    values: linksAmong(url),
    targets: targetsOf({ kind: 'url', url }),
  };
}

function nameOfValue(value: Value): string {
  if (value instanceof ClassValue) return nameOf(value.type) ?? 'default';
  if (value instanceof AppFunction) return nameOf(value.node) ?? nameOf(value.node.parent) ?? '(inline)';
  if (value instanceof Packaged) return value.path;
  return (value instanceof Unknown ? value.name : undefined) ?? '(unknown)';
}

function nameOfGuard({ value, node }: Item): string {
  const named = node && ts.isCallExpression(node) ? node.expression : node;
  return named && (ts.isIdentifier(named) || ts.isPropertyAccessExpression(named))
    ? named.getText()
    : nameOfValue(value);
}
