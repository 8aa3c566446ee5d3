import { mistake } from '../mistake';
import { ownValue } from '../own-value';
import { canEncode } from '../url/encode';
import type { Field } from './field/field';

declare const ngDevMode: boolean | undefined;

/** The `keys` option, as the runtime sees it. */
export type GivenKeys = Readonly<Record<string, string | readonly string[] | undefined>>;

/** The keys that a value has in the URL. Unless others are given, its name is its key. */
export function keysOf(name: string, given: GivenKeys): Field['keys'] {
  const keys = ownValue(given, name) ?? name;
  if (typeof keys === 'string') return [keys];
  const [first = '', ...others] = keys;
  return [first, ...others];
}

/** @throws A `UrlError` for a key that is given to no query value, that a URL cannot hold, or that two values share. */
export function assertKeys(fields: readonly Field[], given: GivenKeys = {}): void {
  const inQuery = fields.filter(({ where }) => where === 'query');
  for (const name in given) {
    if (!inQuery.some((field) => field.name === name)) {
      throw mistake(
        'E_UNKNOWN_NAME',
        name,
        (typeof ngDevMode === 'undefined' || ngDevMode) && 'has a key, but is no query value of this template.',
      );
    }
  }
  const owners = new Map<string, Field>();
  for (const field of inQuery) {
    for (const key of field.keys) {
      assertKey(key, field, owners.get(key) ?? field);
      owners.set(key, field);
    }
  }
}

function assertKey(key: string, field: Field, owner: Field): void {
  // The router copies the query by assignment, where `__proto__` would set the prototype.
  if (key === '' || key === '__proto__' || key.includes('#') || !canEncode(key)) {
    const advice = (typeof ngDevMode === 'undefined' || ngDevMode) && `cannot be the key of "${field.name}".`;
    throw mistake('E_INVALID_SYNTAX', key, advice, field.node);
  }
  if (owner !== field) {
    const advice =
      (typeof ngDevMode === 'undefined' || ngDevMode) && `is the key of both "${owner.name}" and "${field.name}".`;
    throw mistake('E_DUPLICATE_PARAM', key, advice, field.node);
  }
}
