import type TS from 'typescript';
import { addTo, reachableFrom, unique } from '../collections';
import { ts } from '../compilers';
import type { Class } from '../source/classes';
import type { Source } from '../source/source';
import { calleeNameOf, holderOf, isAccess, isWithin, nameOf } from '../source/syntax';
import type { Components } from '../templates/components';
import type { InjectedRoute } from '../values/router-values';
import { lineageOf, type AppRoute } from './route';

/** The routes that something may stand on. `undefined` is the root. */
export interface Hosts {
  readonly routes: readonly (AppRoute | undefined)[];
  /** False if it may also be shown in ways that were not followed, as in a dialog. */
  readonly isComplete: boolean;
}

const HARMLESS_CALLS = /^(inject|viewChild|viewChildren|contentChild|contentChildren|required|bootstrapApplication)$/;

/** Knows on which routes each component is shown, itself or within others. */
export class HostFinder {
  private readonly routesOfClasses = new Map<Class, (AppRoute | undefined)[]>();
  private readonly routeNodes: ReadonlySet<TS.Node>;
  private readonly ownRouteProviders: readonly TS.Node[];
  private readonly known = new Map<Class, Hosts>();

  constructor(
    private readonly source: Source,
    private readonly components: Components,
    routes: readonly AppRoute[],
    rootComponents: readonly Class[],
  ) {
    this.ownRouteProviders = source.providersOf('ActivatedRoute');
    this.routeNodes = new Set(routes.map(({ node }) => node));
    for (const route of routes) for (const type of route.components) addTo(this.routesOfClasses, type, route);
    for (const type of rootComponents) addTo(this.routesOfClasses, type, undefined);
  }

  /** The routes that an injected route may be. */
  hostsOf({ owner, levelsUp }: InjectedRoute): Hosts {
    const { routes, isComplete } = this.known.get(owner) ?? this.find(owner);
    this.known.set(owner, { routes, isComplete });
    if (levelsUp === 0) return { routes, isComplete };
    // `toRoute` may make two levels of one route.
    const hasTypedLevel = routes.some((route) =>
      lineageOf(route)
        .slice(-levelsUp)
        .some(({ path }) => path.template),
    );
    return {
      routes: unique(routes.map((route) => lineageOf(route).at(-1 - levelsUp))),
      isComplete: isComplete && !hasTypedLevel,
    };
  }

  private find(owner: Class): Hosts {
    const shownIn = [...reachableFrom(this.source.classes.familyOf(owner), (type) => this.components.usersOf(type))];
    const routes = unique(shownIn.flatMap((type) => this.routesOfClasses.get(type) ?? []));
    return { routes, isComplete: this.components.isWhole && !shownIn.some((type) => this.isUsedOtherwise(type)) };
  }

  private isUsedOtherwise(type: Class): boolean {
    if (this.ownRouteProviders.some((provider) => isWithin(provider, type))) return true;
    return this.source.mentionsOf(nameOf(type) ?? '').some((mention) => !this.isAccountedFor(mention));
  }

  private isAccountedFor(mention: TS.Identifier): boolean {
    const holder = holderOf(mention);
    if (ts.isClassLike(holder) || ts.isExportAssignment(holder)) return true;
    if (isAccess(holder) && holder.expression === mention) return true;
    if (ts.isCallExpression(holder) && HARMLESS_CALLS.test(calleeNameOf(holder) ?? '')) return true;
    const isExplanation = (node: TS.Node): boolean => {
      if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isTypeNode(node)) return true;
      if (['declarations', 'imports', 'exports', 'bootstrap'].includes(nameOf(node) ?? '')) return true;
      if (ts.isDecorator(node)) return !ts.isClassLike(node.parent);
      const isComponent =
        ts.isObjectLiteralElement(node) && ['component', 'loadComponent'].includes(nameOf(node) ?? '');
      return isComponent && (this.routeNodes.has(node.parent) || this.routeNodes.has(holderOf(node.parent)));
    };
    return ts.findAncestor(mention, isExplanation) !== undefined;
  }
}
