import {
  computed,
  DestroyRef,
  inject,
  InjectionToken,
  signal,
  untracked,
  type Injector,
  type Signal,
} from '@angular/core';
import type { ActivatedRoute, ActivatedRouteSnapshot } from '@angular/router';
import { attempt, besideKeys, same, type Field, type Pattern, type Texts } from '../core';
import { findActive } from '../reading/active-routes';
import { withDescendants } from '../reading/route-tree';
import { keysWithoutRoute, queryKeysOf } from '../reading/declared-keys';
import { withParents, templatesOn } from '../reading/route-template';
import { readPathTexts } from '../reading/read-route';
import { hasOption } from '../reading/typed-url';
import { latestSnapshot, ownRouteOf } from '../state/follow-route';
import { prefixOf, withKeyPrefix, type PrefixOptions } from '../state/keyed-fields';
import { ROUTE_STATE } from '../state/route-state';

declare const ngDevMode: boolean | undefined;

/** A template whose options, check and keys hold on the current page, whichever template writes. It holds no snapshot. */
export interface ActiveTemplate {
  readonly pattern: Pattern;
  readonly prefix: string;
  /** Its fields, with the keys that they have under the prefix. */
  readonly fields: readonly Field[];
  /** The texts of its path, if it has a check to give them to. */
  readonly pathTexts: Texts | undefined;
}

type Prefixed = Pick<ActiveTemplate, 'pattern' | 'prefix'>;

/** The calls of `injectRoute` or its kin that are alike, as those of a table's rows are. */
interface Use {
  readonly pattern: Pattern;
  readonly options: PrefixOptions;
  readonly ownRoute: ActivatedRoute | undefined;
  count: number;
}

/** The templates of the active routes, and those that a component or a service uses and no route need hold. */
export class ActiveTemplates {
  readonly #state = inject(ROUTE_STATE);
  readonly #uses = new Set<Use>();
  readonly #version = signal(0);

  /** From the deepest route up. One that no route holds comes last, but still before its parent. */
  readonly all: Signal<readonly ActiveTemplate[]> = computed(() => this.#find(), { equal: areSame });

  /** Every query key that they declare. */
  readonly keys: Signal<readonly string[]> = computed(() => keysOfAll(this.all()), { equal: same });

  constructor() {
    const hasNoRoute = ({ pattern, prefix }: ActiveTemplate): boolean => prefix !== '' || needsNoRoute(pattern);
    keysWithoutRoute.set(this.#state.router, () => keysOfAll(this.all().filter(hasNoRoute)));
  }

  /** Makes a template count, wherever it is active, until its owner is destroyed. */
  add(pattern: Pattern, injector: Injector, options: PrefixOptions): void {
    const ownRoute = ownRouteOf(injector);
    const isAlike = (other: Use): boolean =>
      other.pattern === pattern && other.ownRoute === ownRoute && other.options.prefix === options.prefix;
    const use = [...this.#uses].find(isAlike) ?? { pattern, options: { prefix: options.prefix }, ownRoute, count: 0 };
    const notify = (): void => untracked(() => this.#version.update((count) => count + 1));
    this.#uses.add(use);
    if (++use.count === 1) notify();
    injector.get(DestroyRef).onDestroy(() => {
      if (--use.count > 0) return;
      this.#uses.delete(use);
      notify();
      // `computed` is lazy, and would hold the template and its closures until it is next read.
      queueMicrotask(this.all);
    });
  }

  #find(): ActiveTemplate[] {
    this.#version();
    this.#state.layout();
    const root = untracked(this.#state.root);
    const found = withDescendants(root)
      .reverse()
      .flatMap((route) => templatesOn(route.routeConfig))
      .flatMap((routeTemplate) => withParents(routeTemplate.pattern))
      .filter((pattern, index, all) => all.indexOf(pattern) === index)
      .map((pattern) => ({ pattern, prefix: '' }));
    for (const { pattern, options, ownRoute } of this.#uses) {
      // A prefix that is a required input throws until it is set.
      const prefix = attempt(prefixOf, options);
      if (prefix === undefined || includes(found, { pattern, prefix })) continue;
      // A component that a `RouteReuseStrategy` put aside is not destroyed, but its snapshot is of an earlier navigation.
      const isPutAside = ownRoute && untracked(() => latestSnapshot(ownRoute, this.#state)).root !== root;
      if (isPutAside || !findActive(pattern, root)) continue;
      for (const one of withParents(pattern)) insertBeforeParent(found, { pattern: one, prefix });
    }
    const described = found.map((one) => describe(one, root));
    const keys = keysOfAll(described);
    return described.map((one) => ({ ...one, fields: besideKeys(one.fields, keys) }));
  }
}

/** The active templates of the app's router. */
export const ACTIVE_TEMPLATES = /* @__PURE__ */ new InjectionToken<ActiveTemplates>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ActiveTemplates' : '',
  { factory: () => new ActiveTemplates() },
);

/** Tells of a template that is only read or linked to. One with a path is left to its route, unless it has `byUrl`. */
export function noteUse(pattern: Pattern, injector: Injector, options: PrefixOptions = {}): void {
  if (needsNoRoute(pattern)) injector.get(ACTIVE_TEMPLATES).add(pattern, injector, options);
}

function needsNoRoute(pattern: Pattern): boolean {
  return !pattern.ast.hasPath || hasOption(pattern, 'byUrl');
}

/** Every query key that some templates declare. */
export function keysOfAll(templates: readonly ActiveTemplate[]): string[] {
  return templates.flatMap(({ fields }) => queryKeysOf(fields));
}

function includes(all: readonly Prefixed[], { pattern, prefix }: Prefixed): boolean {
  return all.some((one) => one.pattern === pattern && one.prefix === prefix);
}

function insertBeforeParent(all: Prefixed[], one: Prefixed): void {
  if (includes(all, one)) return;
  const templates = withParents(one.pattern);
  const parentAt = all.findIndex((other) => other.prefix === one.prefix && templates.includes(other.pattern));
  all.splice(parentAt < 0 ? all.length : parentAt, 0, one);
}

function describe({ pattern, prefix }: Prefixed, root: ActivatedRouteSnapshot): ActiveTemplate {
  const route = pattern.checks.length > 0 ? findActive(pattern, root) : undefined;
  const pathTexts = route && readPathTexts(pattern, route);
  return { pattern, prefix, fields: withKeyPrefix(pattern.fields, prefix), pathTexts };
}

function areSame(a: readonly ActiveTemplate[], b: readonly ActiveTemplate[]): boolean {
  const isSameAt = ({ pattern, prefix, pathTexts }: ActiveTemplate, at: number): boolean =>
    pattern === b[at]?.pattern && prefix === b[at].prefix && same(pathTexts, b[at].pathTexts);
  return a.length === b.length && a.every(isSameAt);
}
