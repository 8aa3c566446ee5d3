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
import { attempt, same, type Field, type Pattern, type Texts } from '../core';
import { findActive, withDescendants } from '../reading/active-routes';
import { withParents, templatesOn } from '../reading/route-template';
import { readPathTexts } from '../reading/read-route';
import { hasOption, optionsOf } from '../reading/typed-url';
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

/** One call of `injectRoute` or its kin. */
interface Use {
  readonly pattern: Pattern;
  readonly options: PrefixOptions;
  readonly ownRoute: ActivatedRoute | undefined;
}

/** The templates of the active routes, and those that a component or a service uses and no route need hold. */
export class ActiveTemplates {
  readonly #state = inject(ROUTE_STATE);
  readonly #uses = new Set<Use>();
  readonly #version = signal(0);

  /** From the deepest route up. One that no route holds comes last, but still before its parent. */
  readonly all: Signal<readonly ActiveTemplate[]> = computed(() => this.#find(), { equal: areSame });

  /** Makes a template count, wherever it is active, until its owner is destroyed. */
  add(pattern: Pattern, injector: Injector, options: PrefixOptions): void {
    if (!withParents(pattern).some(optionsOf)) return;
    const use = { pattern, options, ownRoute: ownRouteOf(injector) };
    const notify = (): void => untracked(() => this.#version.update((count) => count + 1));
    this.#uses.add(use);
    notify();
    injector.get(DestroyRef).onDestroy(() => {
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
    return found.map((one) => describe(one, root));
  }
}

/** The active templates of the app's router. */
export const ACTIVE_TEMPLATES = /* @__PURE__ */ new InjectionToken<ActiveTemplates>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ActiveTemplates' : '',
  { factory: () => new ActiveTemplates() },
);

/** Tells of a template that is only read or linked to. One with a path is left to its route, unless it has `byUrl`. */
export function noteUse(pattern: Pattern, injector: Injector, options: PrefixOptions = {}): void {
  const needsNoRoute = !pattern.ast.hasPath || hasOption(pattern, 'byUrl');
  if (needsNoRoute) injector.get(ACTIVE_TEMPLATES).add(pattern, injector, options);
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
