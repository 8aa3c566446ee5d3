import type TS from 'typescript';
import { unique } from '../collections';
import { commonStartOf } from './text';

/** What an expression gives, as far as the source tells. A string may have holes. */
export type Value = string | number | boolean | null | undefined | Thing;

/** Any value but a primitive. */
export class Thing {
  /** The value of one of its members. */
  member(name: string): Value {
    return new Unknown(AT_RUN_TIME, name);
  }

  /** What a call of it gives, if it can be called. `origin` is the call's node, in code or in a template. */
  call?(args: readonly Value[], origin: object): Value;
}

/** The usual reason why a value is unknown. */
export const AT_RUN_TIME = 'it is known only at run time';

/** The reason where a file of the app is missing. */
export const MISSING_IMPORT = 'it comes from an import that leads to nothing';

/** The reason where a file of the app is broken. */
export const BROKEN_FILE = 'its file does not parse';

/** A value that the source does not tell. */
export class Unknown extends Thing {
  /** The reason completes "This cannot be checked, as…". */
  constructor(
    readonly reason = AT_RUN_TIME,
    readonly name?: string,
  ) {
    super();
  }

  override member(name: string): Value {
    return new Unknown(this.reason, name);
  }

  /** The reason, with the name where there is one. */
  get explanation(): string {
    return this.name && this.reason === AT_RUN_TIME ? `"${this.name}" is known only at run time` : this.reason;
  }

  /** The same, as the value of a variable or a field. */
  named(name: string | undefined): Unknown {
    return new Unknown(this.reason, name);
  }
}

/**
 * Whether each option of a choice can really occur. `written` is a `?:` in the expression at hand. `named` is one behind
 * a name, which holds while it is used whole: what is joined to it may go with one option only. The rest is `guessed`.
 */
export type Certainty = 'written' | 'named' | 'guessed';

const BY_STRENGTH: readonly Certainty[] = ['guessed', 'named', 'written'];
const MAX_COMBINATIONS = 256;
const MAX_OPTIONS = 2048;
const TOO_MANY = new Unknown('it has too many possible values');

/** One of several values. With none, it is a variable that has no value yet. */
export class Either extends Thing {
  constructor(
    readonly options: readonly Value[],
    readonly certainty: Certainty,
  ) {
    super();
  }
}

/** A place in a list. */
export interface Item {
  readonly value: Value;
  /** False if it may be absent, or stand for many. */
  readonly isSure: boolean;
  /** The code that puts it there. */
  readonly node?: TS.Node | undefined;
}

/** An array. */
export class List extends Thing {
  constructor(readonly items: readonly Item[]) {
    super();
  }

  /** The values, if their number is known. */
  get values(): Value[] | undefined {
    return this.items.every(({ isSure }) => isSure) ? this.items.map(({ value }) => value) : undefined;
  }

  override member(name: string): Value {
    if (name === 'length') return this.values?.length ?? super.member(name);
    if (!/^\d+$/.test(name)) return super.member(name);
    const upToIt = this.items.slice(0, Number(name) + 1);
    return upToIt.every(({ isSure }) => isSure) ? this.items[Number(name)]?.value : anyItemOf(this);
  }
}

/** An object. Its members are worked out only when they are read, so a table may refer to itself. */
export class Shape extends Thing {
  constructor(
    readonly members: ReadonlyMap<string, () => Value>,
    /** Whether it may have more members. */
    readonly isOpen = false,
    readonly node?: TS.Node,
  ) {
    super();
  }

  override member(name: string): Value {
    const read = this.members.get(name);
    if (read) return read();
    return this.isOpen ? super.member(name) : undefined;
  }
}

/** A function. */
export class Callable extends Thing {
  constructor(override readonly call: (args: readonly Value[], origin: object) => Value) {
    super();
  }
}

/** An object that needs no interpreting, such as a regex. */
export class Native extends Thing {
  constructor(readonly object: object) {
    super();
  }
}

/** A list of just these values. */
export function listOf(values: readonly Value[]): List {
  return new List(values.map((value) => ({ value, isSure: true })));
}

/** The choice between some values. */
export function either(values: readonly Value[], certainty: Certainty = 'guessed'): Value {
  const options = unique(values.flatMap(optionsOf));
  if (options.length === 1) return options[0];
  // Each `if` that adds to a query doubles the texts.
  if (options.length > MAX_COMBINATIONS && options.every((option) => typeof option === 'string'))
    return commonStartOf(options);
  if (options.length > MAX_OPTIONS) return TOO_MANY;
  const nested = values.map((value) => (value instanceof Either ? value.certainty : certainty));
  return new Either(options, BY_STRENGTH.find((level) => level === certainty || nested.includes(level)) ?? certainty);
}

/** What a value may be. None of them is a choice. */
export function optionsOf(value: Value): readonly Value[] {
  return value instanceof Either ? value.options : [value];
}

/** Whether every option of a value can occur. */
export function isCertain(value: Value): boolean {
  return !(value instanceof Either) || value.certainty !== 'guessed';
}

/** Applies a function to each option. */
export function mapOptions(value: Value, map: (option: Value) => Value): Value {
  return value instanceof Either ? either(value.options.map(map), value.certainty) : map(value);
}

/** Applies a function to each combination of the options of some values. */
export function combine(values: readonly Value[], map: (options: Value[]) => Value): Value {
  const choices = values.filter((value) => value instanceof Either);
  const [first, second] = choices;
  if (!first) return map([...values]);
  const count = choices.reduce((product, { options }) => product * options.length, 1);
  if (second && count > MAX_COMBINATIONS) return TOO_MANY;

  const combinations = values.reduce<Value[][]>(
    (starts, value) => starts.flatMap((start) => optionsOf(value).map((option) => [...start, option])),
    [[]],
  );
  const staysCertain = !second && (first.certainty === 'written' || values.length === 1);
  return either(combinations.map(map), staysCertain ? first.certainty : 'guessed');
}

/** Any one of the items of a list. */
export function anyItemOf(list: Value): Value {
  const items = optionsOf(list).flatMap((option) => itemsOf(option));
  return items.length > 0 ? either(items.map(({ value }) => value)) : new Unknown();
}

/** What spreading a value adds to a list. Of several lists, it may be any item of each. */
export function itemsOf(value: Value, node?: TS.Node): readonly Item[] {
  if (value instanceof List) return value.items;
  if (value === undefined || value === null) return [];
  if (!(value instanceof Either)) {
    return [{ value: value instanceof Unknown ? value : new Unknown(), isSure: false, node }];
  }
  const all = value.options.flatMap((option) => itemsOf(option, node));
  return [...new Map(all.map((item) => [item.value, { ...item, isSure: false }])).values()];
}
