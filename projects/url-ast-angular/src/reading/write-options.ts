import { fieldNamed, mistake, type Pattern } from '../core';

declare const ngDevMode: boolean | undefined;

const LONGEST_TIMER = 2_147_483_647;

/** How a write enters the browser's history. */
export interface HistoryOptions {
  /** `'replace'`, the default, or `'push'`. One push among the writes of a navigation wins. */
  readonly history?: 'push' | 'replace';
}

/** How one `patch` is written. */
export interface PatchOptions extends HistoryOptions {
  /** Skips the delays, and takes along every write that is waiting. `history` then counts for those too. */
  readonly immediate?: boolean;
}

/** The keys that set a reset off. */
export type ResetTriggers<Name extends PropertyKey = string> =
  readonly Name[] | '*' | { readonly except: readonly Name[] };

/** How some values are written. `Name` is the names of the query values and the fragment. */
export interface WriteOptions<Name extends PropertyKey = string> extends HistoryOptions {
  /** Delays the URL, not the signal, until writing pauses for so many milliseconds: one number, or one per key. */
  readonly debounce?: number | Readonly<Partial<Record<Name, number>>>;
  /** Lets the first write go at once, then one per so many milliseconds, then the last: one number, or one per key. */
  readonly throttle?: number | Readonly<Partial<Record<Name, number>>>;
  /**
   * `{ page: ['q'] }` returns `page` to its default when `q` is written to a new value. `'*'` stands for every other query
   * key of the template, its parents and its active children, and `{ except: ['edit'] }` for all but those.
   */
  readonly reset?: Readonly<Partial<Record<Name, ResetTriggers<Name>>>>;
  /**
   * The keys whose writes add a history entry. With `{ q: 1000 }`, a write of `q` adds none if the last navigation was
   * one less than so many milliseconds before, so that a typed word or a drag is one step.
   */
  readonly push?: readonly Name[] | Readonly<Partial<Record<Name, number>>>;
}

/** The names of the `WriteOptions`. */
export const WRITE_OPTIONS: readonly (keyof WriteOptions)[] = ['debounce', 'throttle', 'reset', 'push', 'history'];

/** @throws A `UrlError` for a name that none of the templates can write, or for an option that cannot work. */
export function assertWriteOptions(patterns: readonly Pattern[], options: WriteOptions): void {
  const { debounce, throttle, reset = {}, push, history } = options;
  assertHistory(history);
  assertDelays('debounce', debounce);
  assertDelays('throttle', throttle);
  assertDelays('push', pushWindowsOf(push));
  const debounced = namesWithEntry(debounce);
  const throttled = namesWithEntry(throttle);
  for (const name of [
    ...debounced,
    ...throttled,
    ...Object.entries(reset).flatMap(([name, triggers = []]) => [name, ...namesIn(triggers)]),
    ...namesWithEntry(pushWindowsOf(push)),
  ]) {
    assertWritable(patterns, name);
  }
  const bothForAll = typeof debounce === 'number' && typeof throttle === 'number';
  const contested = bothForAll ? patterns[0]?.template : debounced.find((name) => throttled.includes(name));
  if (contested !== undefined) {
    throw mistake(
      'E_INVALID_OPTION',
      contested,
      (typeof ngDevMode === 'undefined' || ngDevMode) && 'has both a debounce and a throttle: give each key one.',
    );
  }
}

/** @throws `E_INVALID_OPTION` unless it is a way to enter history. */
export function assertHistory(history: HistoryOptions['history'] = 'replace'): void {
  if (history === 'push' || history === 'replace') return;
  const advice = (typeof ngDevMode === 'undefined' || ngDevMode) && "must be 'push' or 'replace'.";
  throw mistake('E_INVALID_OPTION', 'history', advice);
}

function assertDelays(option: 'debounce' | 'throttle' | 'push', delays: WriteOptions['debounce']): void {
  // A browser fires a longer timer at once. A `push` sets none.
  const longest = option === 'push' ? Infinity : LONGEST_TIMER;
  const isDelay = (ms: unknown): boolean => ms === undefined || (typeof ms === 'number' && ms >= 0 && ms <= longest);
  if ((typeof delays === 'object' ? Object.values(delays) : [delays]).every(isDelay)) return;
  const advice = (typeof ngDevMode === 'undefined' || ngDevMode) && `takes milliseconds, from 0 to ${longest}.`;
  throw mistake('E_INVALID_OPTION', option, advice);
}

/** @throws `E_UNKNOWN_NAME` unless the name is that of a query value or the fragment in one of the templates. */
export function assertWritable(patterns: readonly Pattern[], name: string): void {
  const places = patterns.flatMap((pattern) => fieldNamed(pattern, name)?.where ?? []);
  if (places.some((where) => where !== 'path')) return;
  const advice =
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
    `is no query key or fragment of ${patterns.map(({ template }) => `"${template}"`).join(' or ')}.` +
      (places.length > 0 ? ' To change a path value, navigate.' : '');
  throw mistake('E_UNKNOWN_NAME', name, advice);
}

/** The `push` option with the milliseconds of each name. In a list, every write is a step of its own. */
export function pushWindowsOf(push: WriteOptions['push'] = {}): Readonly<Partial<Record<string, number>>> {
  return isList(push) ? Object.fromEntries(push.map((name) => [name, 0])) : push;
}

/**
 * The names that an entry of `reset` lists: its triggers, or the exceptions from a star.
 * @throws `E_INVALID_OPTION` for an entry of another form.
 */
export function namesIn(triggers: ResetTriggers): readonly string[] {
  if (triggers === '*') return [];
  const names: unknown = isList(triggers) ? triggers : triggers?.except;
  if (isList(names)) return names;
  const advice =
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
    "takes a list of names, '*' or { except: [names] } for each key.";
  throw mistake('E_INVALID_OPTION', 'reset', advice);
}

function isList(value: unknown): value is readonly string[] {
  return Array.isArray(value);
}

function namesWithEntry(delays: WriteOptions['debounce']): string[] {
  return typeof delays === 'object' ? Object.keys(delays).filter((name) => delays[name] !== undefined) : [];
}
