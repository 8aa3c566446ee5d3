import { computed, type Signal } from '@angular/core';
import type { UrlIssue } from 'url-ast-angular/core';
import {
  Cast,
  readField,
  same,
  type CheckedFields,
  type Field,
  type FieldReader,
  type RawText,
  type Texts,
  type Values,
} from '../core';
import { meaningOf } from './compare';

/** A `Cast` that follows some texts. A field is cast once per change of its text. */
export class CastSignals {
  readonly #read: FieldReader;
  readonly #cast = computed(() => new Cast(this.checked, this.readTexts(), this.#read));

  /** All values. A member keeps its identity while its value is the same. */
  readonly values: Signal<Values> = computed(() => ({ ...this.#cast().values }), {
    equal: (a, b) => this.checked.fields.every(({ name }) => Object.is(a[name], b[name])),
  });

  readonly issues: Signal<UrlIssue[]> = computed(() => this.#cast().issues(), { equal: same });

  /** @param pathValues - Those of the path, where they are cast already. */
  constructor(
    private readonly checked: CheckedFields,
    private readonly readTexts: () => Texts,
    pathValues?: Signal<Values>,
  ) {
    const remembering = rememberingReader();
    this.#read = (field, text) =>
      pathValues && field.where === 'path' ? pathValues()[field.name] : remembering(field, text);
  }

  /** One value. It notifies only when that changed. */
  select(name: string): Signal<unknown> {
    return computed(() => this.#cast().values[name]);
  }

  /** One value, cast anew, so that it may be changed in place. */
  copyOf(name: string): unknown {
    const read: FieldReader = (field, text) => (field.name === name ? readField(field, text) : this.#read(field, text));
    return new Cast(this.checked, this.readTexts(), read).values[name];
  }
}

interface LastRead {
  readonly text: RawText | undefined;
  readonly value: unknown;
  /** Taken at once, since the app may change a list or a date before the next one is compared with it. */
  readonly meaning: unknown;
}

function rememberingReader(): FieldReader {
  const lastReads = new Map<Field, LastRead>();
  return (field, text) => {
    const last = lastReads.get(field);
    if (last && same(last.text, text)) return last.value;
    const fresh = readField(field, text);
    const meaning = meaningOf(field, fresh, text);
    const value = last && same(last.meaning, meaning) ? last.value : fresh;
    lastReads.set(field, { text, value, meaning });
    return value;
  };
}
