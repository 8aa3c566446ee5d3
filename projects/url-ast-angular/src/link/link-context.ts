import { computed, untracked, type Injector, type Signal } from '@angular/core';
import type { ActivatedRoute } from '@angular/router';
import { explainField, ownerOfKey, same, type Field, type Values } from '../core';
import { ACTIVE_TEMPLATES, type ActiveTemplates } from '../query/active-templates';
import { PENDING_CHANGES, type PendingChanges } from '../query/pending';
import { RETAINED_KEYS, retainedText } from '../retained/retained-text';
import { isWrittenAlike } from '../state/compare';
import { latestSnapshot, ownRouteOf } from '../state/follow-route';
import { routeStateOf, type RouteState } from '../state/route-state';
import type { CurrentPage } from './build-link';
import { keptBeside, keptValues } from './kept-values';
import { settingOf, type LinkSetting, type LinkSource, type RetainedKey } from './link-setting';
import type { OwnerRoutes } from './origin';
import { isSameRest, restOf, type Rest } from './rest';

/** All that a call depends on, but for its own values and the rest of the query. */
export interface CallBasis {
  readonly setting: LinkSetting;
  /** The current values that it keeps, or `undefined` if it has nowhere to take any from. */
  readonly kept: Values | undefined;
}

/**
 * What a link reads of the router. Each signal stands still while its part does, so a write rebuilds no link that it
 * does not change.
 */
export class LinkContext {
  readonly #state: RouteState;
  readonly #ownRoute: ActivatedRoute | undefined;
  readonly #pending: PendingChanges;
  readonly #retainedKeys: Signal<readonly string[]>;
  readonly #templates: ActiveTemplates;
  readonly #bases = new Map<string, Signal<CallBasis>>();
  readonly #retained = computed(() => this.#retainedKeys().map((key) => this.#readRetained(key)), { equal: same });
  readonly #kept = computed(() => keptValues(this.setting(), this.#pending.preview));
  readonly #basisWithNoneKept = computed(() => ({ setting: this.setting(), kept: undefined }));

  /** Changes with the path, the prefix and the retained keys. */
  readonly setting: Signal<LinkSetting> = computed(() =>
    settingOf(this.source, this.fields(), this.#retained(), this.routes()),
  );

  /** What a link that stays on the page takes from its URL. */
  readonly rest: Signal<Rest> = computed(() => restOf(this.#pending.preview(), this.setting()), { equal: isSameRest });

  /** What a link is built on. It is no signal, which would hold the snapshot. */
  readonly currentPage = (): CurrentPage => ({
    route: this.#state.root(),
    rest: this.rest(),
  });

  constructor(
    readonly source: LinkSource,
    readonly fields: Signal<readonly Field[]>,
    injector: Injector,
  ) {
    this.#state = routeStateOf(injector);
    this.#pending = injector.get(PENDING_CHANGES);
    this.#retainedKeys = injector.get(RETAINED_KEYS);
    this.#templates = injector.get(ACTIVE_TEMPLATES);
    this.#ownRoute = ownRouteOf(injector);
  }

  /** The active routes. A reader hears only of a change of their layout, so it must take no more from them. */
  routes(): OwnerRoutes {
    this.#state.layout();
    const templates = this.#templates.all();
    return untracked(() => {
      const root = this.#state.root();
      const own = this.#ownRoute ? latestSnapshot(this.#ownRoute, this.#state) : root;
      return { root, own, path: this.#state.tree().root, templates };
    });
  }

  /** What a call depends on. Calls that give the same names share one signal. */
  basisOf(given: Values): Signal<CallBasis> {
    const { pattern, from } = this.source;
    if (!from && pattern.ast.hasPath) return this.#basisWithNoneKept;
    const names = pattern.fields.map(({ name }) => name).filter((name) => Object.hasOwn(given, name));
    const key = names.join();
    if (!this.#bases.has(key)) this.#bases.set(key, this.#followBasis(names));
    return this.#bases.get(key) as Signal<CallBasis>;
  }

  #followBasis(givenNames: readonly string[]): Signal<CallBasis> {
    const read = (): CallBasis => {
      const setting = this.setting();
      const kept = this.#kept();
      return { setting, kept: kept && keptBeside(setting, kept, givenNames, this.#pending.preview) };
    };
    const keepAlike = (a: CallBasis, b: CallBasis): boolean =>
      this.source.pattern.fields.every((field) => isWrittenAlike(field, a.kept?.[field.name], b.kept?.[field.name]));
    return computed(read, { equal: (a, b) => a.setting === b.setting && keepAlike(a, b) });
  }

  #readRetained(key: string): RetainedKey {
    this.#pending.track(key, (url) => retainedText(url, key));
    // A write no longer counts once its page has left.
    this.#state.layout();
    const declared = [...this.#retainedKeys(), ...this.#templates.keys()];
    const text = retainedText(untracked(this.#pending.preview), key, declared);
    const isBeingRemoved = text === undefined && retainedText(untracked(this.#state.root), key, declared) !== undefined;
    const owner = ownerOfKey(this.fields(), key);
    const isRefused = owner && explainField(owner, text);
    return { key, name: owner?.name, text: isRefused ? undefined : text, isBeingRemoved };
  }
}
