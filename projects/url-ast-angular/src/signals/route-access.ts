import { computed, untracked, type Injector, type Signal } from '@angular/core';
import {
  assertKnownOptions,
  fieldsOf,
  listed,
  orThrow,
  same,
  Unwritable,
  type Field,
  type Pattern,
  type RawText,
  type Texts,
  type Values,
} from '../core';
import { readPathTexts, withQueryAndFragment } from '../reading/read-route';
import { assertHistory, assertWritable, type HistoryOptions, type PatchOptions } from '../reading/write-options';
import { NO_QUERY_OR_FRAGMENT, type QueryAndFragment } from '../platform/url-tree';
import { currentNavigation } from '../platform/versions/current-navigation';
import { ACTIVE_TEMPLATES } from '../query/active-templates';
import { checkerOf, reasonOfUnmet, refusalOf, type CheckedChanges } from '../query/checker';
import { KeyRules } from '../query/key-rules';
import { FRAGMENT, type UrlKey } from '../query/url-key';
import { CastSignals } from '../state/cast-signals';
import { readAlike, readsAs } from '../state/compare';
import type { TemplateView } from '../state/follow-template';
import { keyedFields } from '../state/keyed-fields';
import { routeStateOf, type RouteState } from '../state/route-state';
import { delayOf, historyOf } from '../writer/rules';
import type { Write, WriteRequest } from '../writer/write';
import { WRITER, type Writer } from '../writer/writer';
import type { InjectRouteOptions } from './route-types';
import { textsToWrite } from './texts-to-write';

/** What the checks would make of a write. */
export interface WriteCheck {
  /** For each given name that cannot be written, the reason. That may name another value, whose default it makes refused. */
  readonly unwritable: Map<string, Unwritable>;
  /** The template's other values that would be refused, and so removed. */
  readonly displaced: Field[];
}

/** The texts to write for one field. */
interface FieldChange {
  readonly field: Field;
  readonly texts: string[];
}

/** What one call says of its writes, over the options that hold for their keys. */
interface WriteManner extends Pick<WriteRequest, 'takesAll' | 'history'> {
  readonly skipsDelays?: boolean | undefined;
  /** Whether a key escapes their resets. */
  spares?(this: void, urlKey: UrlKey): boolean;
}

/** How one owner reads and writes the texts of one template. `injectRoute` and `routeForm` are built on it. */
export class RouteAccess {
  readonly state: RouteState;
  readonly writer: Writer;
  /** The pattern's fields, with the keys that they have under the prefix. */
  readonly fields: Signal<readonly Field[]>;
  /** The values of the path. They do not read the prefix. While the template is not active, not even a default holds. */
  readonly pathValues: Signal<Values> = computed(() => (this.isActive() ? this.#path.values() : {}));
  /** It is always true, unless the template is optional or one of a list. */
  readonly isActive: Signal<boolean> = computed(() => this.view.snapshot() !== undefined);
  /** What holds for its keys on the current page. */
  readonly rules: Signal<KeyRules>;
  readonly #path: CastSignals;

  readonly #pathTexts: Signal<Texts> = computed(
    () => {
      const route = this.view.snapshot();
      return route ? readPathTexts(this.pattern, route) : fieldsOf(this.pattern.parts).map(() => undefined);
    },
    { equal: same },
  );

  /** The text of each field in the URL. */
  readonly texts: Signal<Texts> = computed(() => this.#textsWith(this.view.snapshot() ?? NO_QUERY_OR_FRAGMENT));

  /** The same, with the pending writes. */
  readonly latestTexts: Signal<Texts> = computed(() =>
    this.view.isShown() ? this.#textsWith(this.writer.preview()) : this.texts(),
  );

  readonly #checker = computed(() => {
    const { checks } = this.pattern;
    const hasChecks = checks.length > 0 && this.view.isReadable();
    return hasChecks ? checkerOf({ fields: this.fields(), checks }, this.#pathTexts()) : undefined;
  });

  /** The texts that count in the router's query and fragment, which go on changing when the owner is gone. */
  readonly #routersTexts = computed(() => {
    const [fields, url] = [this.fields(), this.state.root()];
    const refused = this.#checker()?.(url).refused ?? [];
    const isRefused = (index: number): boolean => refused.some(({ field }) => field === fields[index]);
    return this.rules()
      .textsIn(url, [])
      .map((text, index) => (isRefused(index) ? undefined : text));
  });

  constructor(
    readonly pattern: Pattern,
    readonly view: TemplateView,
    injector: Injector,
    options: InjectRouteOptions,
  ) {
    this.state = routeStateOf(injector);
    this.writer = injector.get(WRITER);
    this.#path = new CastSignals({ fields: fieldsOf(pattern.parts) }, this.#pathTexts);
    const templates = injector.get(ACTIVE_TEMPLATES);
    templates.add(pattern, injector, options);
    this.fields = keyedFields(pattern, options, templates.keys);
    this.rules = computed(() => new KeyRules(pattern, this.fields(), templates.all(), options));
  }

  /** Whether it can write now, and a check would judge that: its own template's, or that of any active one. */
  isChecked(): boolean {
    return this.view.isShown() && (this.pattern.checks.length > 0 || this.writer.checkers().length > 0);
  }

  /** The values of `texts` or of `latestTexts`. Each call has lists and dates of its own. */
  castOf(texts: Signal<Texts>): CastSignals {
    return new CastSignals(this.pattern, texts, this.pathValues);
  }

  /**
   * Writes values, and resolves to whether the URL then holds them.
   * @throws A `UrlError` if one cannot be written. Then none is.
   */
  patch(values: Values, options: PatchOptions = {}): Promise<boolean> {
    assertKnownOptions(options, ['history', 'immediate']);
    const { history, immediate } = options;
    return untracked(() => this.#write(values, { history, skipsDelays: immediate, takesAll: immediate }));
  }

  /** Returns each query value to its default. Retained keys and the fragment stay, whatever resets them. */
  clear(options: HistoryOptions = {}): Promise<boolean> {
    assertKnownOptions(options, ['history']);
    const spares = (urlKey: UrlKey): boolean => urlKey.key === FRAGMENT || this.writer.isRetained(urlKey);
    return untracked(() => {
      const cleared = this.fields().filter((field) => field.where === 'query' && !spares(this.rules().urlKeyOf(field)));
      const values = Object.fromEntries(cleared.map(({ name }) => [name, null]));
      return this.#write(values, { history: options.history, skipsDelays: true, spares });
    });
  }

  /** What the checks would make of a write of these values, beside the pending ones. */
  check(values: Values): WriteCheck {
    const result: WriteCheck = { unwritable: new Map(), displaced: [] };
    if (!this.isChecked()) return result;
    const checkOf = (changes: FieldChange[]): CheckedChanges => this.writer.check(this.#requestOf(changes, () => true));
    const changes = this.#changesOf(values);
    const { refused, unmet } = checkOf(changes);
    for (const field of this.fields().filter(({ where }) => where !== 'path')) {
      const refusal = refusalOf(this.rules().urlKeyOf(field), refused);
      if (!refusal) continue;
      if (!Object.hasOwn(values, field.name)) result.displaced.push(field);
      else result.unwritable.set(field.name, new Unwritable(field, 'refused', values[field.name], refusal.expected));
    }
    if (result.unwritable.size > 0 || !unmet[0]) return result;

    const isCause = (change: FieldChange): boolean =>
      checkOf(changes.filter((other) => other !== change)).unmet.length < unmet.length;
    const cause = changes.find(isCause) ?? changes[0];
    if (cause) result.unwritable.set(cause.field.name, reasonOfUnmet(unmet[0]));
    return result;
  }

  #write(values: Values, manner: WriteManner): Promise<boolean> {
    assertHistory(manner.history);
    this.#assertNames(values);
    const isLive = this.view.watchPage();
    const changes = this.#changesOf(values, isLive?.() ?? true);
    if (!isLive) return Promise.resolve(false);

    const request = this.#requestOf(changes, isLive, manner);
    // A write for the next page is checked when that is there.
    const [refusal] = isLive() ? this.check(values).unwritable.values() : [];
    if (refusal) throw refusal.toError();
    if (!this.writer.hasRoomFor(request)) throw new Unwritable(longest(changes), 'tooLong').toError();
    return this.writer
      .submit(request)
      .then((isOnPage) => isOnPage && changes.every(({ field, texts }) => this.#isInUrl(field, texts)));
  }

  #changesOf(values: Values, isForShownPage = true): FieldChange[] {
    const navigation = isForShownPage ? null : currentNavigation(this.state.router);
    const ofShownPage = isForShownPage && this.view.isShown() ? this.latestTexts() : [];
    const shown = navigation
      ? withQueryAndFragment(this.fields(), [], navigation.finalUrl ?? navigation.extractedUrl)
      : ofShownPage;
    return this.fields().flatMap((field, index) => {
      if (field.where === 'path' || !Object.hasOwn(values, field.name)) return [];
      const texts = orThrow(textsToWrite(field, values[field.name], shown[index]));
      const { withUndeclared } = this.rules().urlKeyOf(field);
      const isAsShown = same(texts, listed(shown[index]));
      return { field, texts: withUndeclared && !isAsShown ? withUndeclared(texts, listed(shown[index])[0]) : texts };
    });
  }

  #requestOf(changes: FieldChange[], isLive: () => boolean, manner: WriteManner = {}): WriteRequest {
    const writes = changes.map(({ field, texts }) => this.#writeOf(field, texts, manner));
    const { takesAll, history, spares } = manner;
    return {
      writes,
      takesAll,
      history,
      checker: this.#checker,
      resetsOf: (urlKey) =>
        this.rules()
          .resetsOf(urlKey)
          .filter((reset) => !spares?.(reset)),
      isLive,
    };
  }

  /** A path value may come along unchanged, as it does when `values()` is spread. */
  #assertNames(values: Values): void {
    for (const [name, value] of Object.entries(values)) {
      const index = this.pattern.fields.findIndex((field) => field.name === name);
      const field = this.pattern.fields[index];
      const isUnchanged =
        field?.where === 'path' && (!this.view.isShown() || readsAs(field, this.#pathTexts()[index], value));
      if (!isUnchanged) assertWritable([this.pattern], name);
    }
  }

  #writeOf(field: Field, texts: string[], { history, skipsDelays }: WriteManner): Write {
    const rules = this.rules();
    const urlKey = rules.urlKeyOf(field);
    const rule = history ?? historyOf(rules.optionSources, urlKey);
    return {
      urlKey,
      texts,
      isChange: () => !this.#isInUrl(field, texts),
      delay: skipsDelays ? undefined : delayOf(rules.optionSources, urlKey),
      push: rule === 'push',
      step: typeof rule === 'number' ? { ms: rule, since: Date.now() } : undefined,
    };
  }

  #isInUrl(field: Field, texts: RawText): boolean {
    const index = this.pattern.fields.findIndex(({ name }) => name === field.name);
    return readAlike(field, texts, this.#routersTexts()[index]);
  }

  #textsWith(queryAndFragment: QueryAndFragment): Texts {
    return this.rules().textsIn(queryAndFragment, this.#pathTexts());
  }
}

function longest(changes: FieldChange[]): Field {
  const lengthOf = ({ texts }: FieldChange): number => texts.join('').length;
  return changes.reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a)).field;
}
