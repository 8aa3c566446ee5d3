import { computed, untracked, type Injector, type Signal } from '@angular/core';
import {
  fieldsOf,
  orThrow,
  ownValue,
  same,
  Unwritable,
  writeField,
  type Field,
  type Pattern,
  type RawText,
  type Texts,
  type Values,
} from '../core';
import { readPathTexts, withTail } from '../mount/read-route';
import { hasOption } from '../mount/typed-url';
import { assertWritable, type HistoryOptions } from '../mount/write-options';
import { NO_TAIL, type UrlTail } from '../platform/url-tree';
import { keyOf, slotOf } from '../query/change';
import { checkerOf, refusalOf } from '../query/checker';
import { layersBeside, layersOf, resetsOf, UNROUTED_TEMPLATES, type Layer } from '../query/layers';
import { CastSignals } from '../state/cast-signals';
import { readAlike, readsAs } from '../state/compare';
import { followTemplate, type TemplateView } from '../state/follow-template';
import { keyedFields } from '../state/keyed-fields';
import { routeStateOf, type RouteState } from '../state/route-state';
import { delayOf, historyOf } from '../writer/rules';
import type { Write, WriteRequest } from '../writer/write';
import { WRITER, type Writer } from '../writer/writer';
import type { InjectRouteOptions } from './route-types';

/** The texts to write for one field. */
interface FieldChange {
  readonly field: Field;
  readonly texts: string[];
}

/** How one owner reads and writes the texts of one template. `injectRoute` and `routeForm` are built on it. */
export class RouteAccess {
  readonly state: RouteState;
  readonly writer: Writer;
  /** The pattern's fields, with the keys that they have under the prefix. */
  readonly fields: Signal<readonly Field[]>;
  /** The values of the path. They do not read the prefix. While the template is not active, not even a default holds. */
  readonly pathValues: Signal<Values> = computed(() => (this.isActive() ? this.path.values() : {}));
  /** It is always true, unless the template is optional. */
  readonly isActive: Signal<boolean> = computed(() => this.view.snapshot() !== undefined);
  private readonly path: CastSignals;
  private readonly view: TemplateView;
  private readonly layers: Signal<Layer[]>;

  private readonly pathTexts: Signal<Texts> = computed(
    () => {
      const route = this.view.snapshot();
      return route ? readPathTexts(this.pattern, route) : fieldsOf(this.pattern.parts).map(() => undefined);
    },
    { equal: same },
  );

  /** The text of each field in the URL. */
  readonly texts: Signal<Texts> = computed(() => this.textsWith(this.view.snapshot() ?? NO_TAIL));

  /** The same, with the pending writes. */
  readonly latestTexts: Signal<Texts> = computed(() =>
    this.view.isShown() ? this.textsWith(this.writer.preview()) : this.texts(),
  );

  private readonly checker = computed(() => {
    const { checks } = this.pattern;
    return checks.length > 0 ? checkerOf({ fields: this.fields(), checks }, this.pathTexts()) : undefined;
  });

  /** The texts in the router's query and fragment, which go on changing when the owner is gone. */
  private readonly routersTexts = computed(() => withTail(this.fields(), [], this.state.root()));

  constructor(
    readonly pattern: Pattern,
    injector: Injector,
    options: InjectRouteOptions & { readonly optional?: boolean },
  ) {
    this.state = routeStateOf(injector);
    this.writer = injector.get(WRITER);
    this.view = followTemplate(pattern, injector, { optional: options.optional ?? false });
    this.fields = keyedFields(pattern, options);
    this.path = new CastSignals({ fields: fieldsOf(pattern.parts) }, this.pathTexts);
    const unrouted = injector.get(UNROUTED_TEMPLATES);
    if (hasOption(pattern, 'byUrl'))
      untracked(() => unrouted.update((all) => (all.includes(pattern) ? all : [...all, pattern])));
    this.layers = computed(() => [
      ...layersOf(pattern, this.fields(), options),
      ...layersBeside(pattern, this.state.root(), unrouted()),
    ]);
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
  patch(values: Values, { history }: HistoryOptions = {}): Promise<boolean> {
    return untracked(() => {
      this.assertNames(values);
      const changes = this.changesOf(values);
      if (!this.view.isShown()) return Promise.resolve(false);

      const request = this.requestOf(changes, history);
      const refusals = this.isChecked() ? this.refusedBy(request, values) : [];
      const refused = refusals.find(({ field }) => Object.hasOwn(values, field.name));
      if (refused) throw refused.toError();
      if (!this.writer.hasRoomFor(request)) throw new Unwritable(longest(changes), 'tooLong').toError();
      return this.writer
        .submit(request)
        .then((isOnPage) => isOnPage && changes.every(({ field, texts }) => this.isInUrl(field, texts)));
    });
  }

  /** The values that a check would refuse once these were written: some of these, or others that would be removed. */
  refusalsOf(values: Values): Unwritable[] {
    return this.isChecked() ? this.refusedBy(this.requestOf(this.changesOf(values), undefined), values) : [];
  }

  private refusedBy(request: WriteRequest, values: Values): Unwritable[] {
    const refusals = this.writer.refusalsOf(request);
    return this.fields().flatMap((field) => {
      const refusal = field.where === 'path' ? undefined : refusalOf(slotOf(field, this.fields()), refusals);
      return refusal ? new Unwritable(field, 'refused', ownValue(values, field.name), refusal.expected) : [];
    });
  }

  private changesOf(values: Values): FieldChange[] {
    const fields = this.fields().filter(({ name, where }) => where !== 'path' && Object.hasOwn(values, name));
    return fields.map((field) => ({ field, texts: orThrow(textsToWrite(field, values[field.name])) }));
  }

  private requestOf(changes: FieldChange[], history: HistoryOptions['history']): WriteRequest {
    const writes = changes.map(({ field, texts }) => this.writeOf(field, texts, history));
    return { writes, checker: this.checker(), isLive: this.view.watchPlace() };
  }

  /** A path value may come along unchanged, as it does when `values()` is spread. */
  private assertNames(values: Values): void {
    for (const [name, value] of Object.entries(values)) {
      const index = this.pattern.fields.findIndex((field) => field.name === name);
      const field = this.pattern.fields[index];
      const isUnchanged =
        field?.where === 'path' && (!this.view.isShown() || readsAs(field, this.pathTexts()[index], value));
      if (!isUnchanged) assertWritable(this.pattern, name);
    }
  }

  private writeOf(field: Field, texts: string[], history: HistoryOptions['history']): Write {
    const key = keyOf(field);
    const layers = this.layers();
    const rule = history ?? historyOf(layers, key);
    return {
      slot: slotOf(field, this.fields()),
      texts,
      resets: this.isInUrl(field, texts) ? [] : resetsOf(layers, key),
      delay: delayOf(layers, key),
      push: rule === 'push',
      step:
        typeof rule === 'number'
          ? { ms: rule, since: Date.now(), isChange: (latest) => !this.isInUrl(field, [...latest]) }
          : undefined,
    };
  }

  private isInUrl(field: Field, texts: RawText): boolean {
    const index = this.pattern.fields.findIndex(({ name }) => name === field.name);
    return readAlike(field, texts, this.routersTexts()[index]);
  }

  private textsWith(tail: UrlTail): Texts {
    return withTail(this.fields(), this.pathTexts(), tail);
  }
}

/** The texts of a write. `null`, `undefined`, and `''` where there is no default, remove the key. */
export function textsToWrite(field: Field, value: unknown): string[] | Unwritable {
  const isCleared = value === null || value === undefined || (value === '' && !field.default);
  return isCleared ? [] : writeField(field, value);
}

function longest(changes: FieldChange[]): Field {
  const lengthOf = ({ texts }: FieldChange): number => texts.join('').length;
  return changes.reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a)).field;
}
