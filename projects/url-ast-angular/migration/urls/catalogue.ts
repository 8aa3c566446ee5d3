import { UrlError } from 'url-ast-angular/core';
import { addTo, reachableFrom } from '../../analysis/collections';
import { declarePattern, type Pattern } from '../../analysis/core';
import { lineageOf, pathOf, type AppRoute } from '../../analysis/routes/route';
import { isTranslated, untagged } from '../../analysis/values/text';
import { angularPathOf } from '../../analysis/values/typed-urls';
import { Skip } from '../skip';
import { nameRoutes } from './names';
import type { NewUrl, Url } from './url';

/** Where new templates go. */
export interface UrlsTarget {
  readonly file: string;
  /** The names that they must not have. */
  readonly takenNames: Iterable<string>;
  /** Whether it can import another file, with no cycle. */
  mayImport(file: string): boolean;
}

/** The template of each route: the one that the app has for it, or else a new one. */
export class Catalogue {
  private readonly urls = new Map<AppRoute, Url | Skip>();
  private readonly created = new Map<AppRoute, NewUrl>();
  private readonly used = new Set<Url>();
  private readonly unclaimed: Set<Url>;
  private readonly mounts = new Map<object, AppRoute[]>();

  /** Each route comes before its children. */
  constructor(
    routes: readonly AppRoute[],
    private readonly existing: readonly Url[],
    private readonly target: UrlsTarget,
  ) {
    const held = new Set(routes.map(({ path }) => path.template?.pattern));
    this.unclaimed = new Set(existing.filter(({ pattern }) => !held.has(pattern)));
    // What stands for children that could not be read has the node of their parent.
    for (const route of routes) if (route.node !== route.parent?.node) addTo(this.mounts, route.node, route);
    // A redirect has a template only if some link needs it, so it must not take that of a later page.
    const redirectsLast = [...routes].sort(
      (one, other) => Number(Boolean(one.redirect)) - Number(Boolean(other.redirect)),
    );
    for (const route of redirectsLast) this.urls.set(route, this.doubtAbout(route) ?? this.find(route));

    const taken = [...target.takenNames, ...existing.map(({ name }) => name)];
    for (const isLater of [false, true]) {
      const names = nameRoutes(
        [...this.created.keys()].filter((route) => this.isOnlyForLinks(route) === isLater),
        taken,
      );
      for (const [route, name] of names) (this.created.get(route) as NewUrl).name = name;
      taken.push(...names.values());
    }
  }

  /** The templates to write, each after its parent. There are none if nothing was moved. */
  get toWrite(): NewUrl[] {
    const wanted = [...this.created].filter(([route, url]) => !this.isOnlyForLinks(route) || this.used.has(url));
    const needed = reachableFrom<Url>(
      wanted.map(([, url]) => url),
      (url) => [(url as NewUrl).parent ?? url],
    );
    return this.used.size > 0 ? [...this.created.values()].filter((url) => needed.has(url)) : [];
  }

  /** Whether one piece of code stands for several routes, and so can be given no one template. */
  isRepeated(route: AppRoute): boolean {
    return (this.mounts.get(route.node)?.length ?? 0) > 1;
  }

  /** The template of a route, or why it has none. */
  urlOf(route: AppRoute): Url | Skip {
    return this.urls.get(route) as Url | Skip;
  }

  /** Notes that a route or a link was moved to a template. */
  use(url: Url): void {
    this.used.add(url);
  }

  private isOnlyForLinks(route: AppRoute): boolean {
    return route.redirect !== undefined || this.isRepeated(route);
  }

  private doubtAbout(route: AppRoute): Skip | undefined {
    const lineage = lineageOf(route);
    const steps = lineage.flatMap(({ path }) => path.steps);
    const mounts = this.mounts.get(route.node) ?? [];
    const hasSeveralPaths = mounts.some(
      (other) => other !== route && other.parent === route.parent && other.definition === route.definition,
    );
    if (hasSeveralPaths || lineage.some(({ path }) => path.doubt)) return new Skip('pathUnknown');
    if (steps.some(({ word }) => isTranslated(word))) return new Skip('pathTranslated');
    return steps.some(({ isOptional, isCatchAll }) => isOptional || isCatchAll) ? new Skip('pathMisread') : undefined;
  }

  private find(route: AppRoute): Url | Skip {
    const held = route.path.template?.pattern;
    if (held) {
      const url = this.existing.find(({ pattern }) => pattern === held);
      return spells(held, route) ? (url ?? new Skip('templateOutOfReach')) : new Skip('pathMisread');
    }
    // A shell that a function puts round many tables adds nothing to a path, and needs no template.
    const isShell = (one: AppRoute): boolean =>
      this.isRepeated(one) && one.path.steps.length === 0 && !one.path.template;
    const above = lineageOf(route.parent).findLast((one) => !isShell(one));
    const parent = above && this.urlOf(above);
    return parent instanceof Skip ? parent : (this.claim(route, parent) ?? this.create(route, parent));
  }

  private claim(route: AppRoute, parent: Url | undefined): Url | undefined {
    const fitting = [...this.unclaimed].filter(({ pattern }) => spells(pattern, route));
    const url =
      fitting.find(({ pattern }) => pattern.parent === parent?.pattern) ??
      fitting.find(({ pattern }) => !pattern.parent && pattern.parts.length > 0);
    if (url) this.unclaimed.delete(url);
    return url;
  }

  private create(route: AppRoute, parent: Url | undefined): Url | Skip {
    const isParentElsewhere = parent !== undefined && parent.file !== this.target.file;
    if (isParentElsewhere && !this.target.mayImport(parent.file)) return new Skip('parentOutOfReach');
    const text = ownPathOf(route);
    const pattern = tryPattern(parent?.pattern, text);
    if (!pattern || !spells(pattern, route)) return new Skip('pathMisread');
    const opaqueNames = parent?.opaqueNames ?? new Set();
    const url = { pattern, opaqueNames, file: this.target.file, name: '', text, parent };
    this.created.set(route, url);
    return url;
  }
}

function ownPathOf({ path }: AppRoute): string {
  return path.steps.map(({ word }) => untagged(word)).join('/');
}

/** Whether a template has a route's whole path, and its own path. `:id.int` would be spelled `:id`. */
function spells({ parts, ownParts }: Pattern, route: AppRoute): boolean {
  const whole = angularPathOf(parts);
  return whole !== undefined && `/${whole}` === pathOf(route) && angularPathOf(ownParts) === ownPathOf(route);
}

function tryPattern(parent: Pattern | undefined, text: string): Pattern | undefined {
  try {
    return declarePattern(parent, text, undefined, undefined);
  } catch (error) {
    if (error instanceof UrlError) return undefined;
    throw error;
  }
}
