import type { Params } from '@angular/router';
import { fieldNamed, ownerOfKey, type DecodedUrl, type Pattern, type Values } from '../core';
import type { ExplicitKeys } from '../reading/explicit-keys';
import type { PartialSnapshot } from '../reading/read-partial';
import { withQueryAndFragment } from '../reading/read-route';
import type { QueryAndFragment } from '../platform/url-tree';

/** One redirect, as it happens. */
interface Redirect {
  readonly snapshot: PartialSnapshot;
  /** The source's values. */
  readonly read: Values;
  /** The same, with what the `map` gave. */
  readonly values: Values;
}

/** What a redirect sets on purpose: the values that the old URL spelled out, and those that the `map` has changed. */
export function explicitKeysOfRedirect(
  source: Pattern,
  target: Pattern,
  { snapshot, read, values }: Redirect,
): ExplicitKeys {
  const texts = withQueryAndFragment(source.fields, [], snapshot);
  const absent = source.fields.filter(({ where }, index) => where !== 'path' && texts[index] === undefined);
  const isUnsaid = (name: string): boolean =>
    absent.some((field) => field.name === name) && values[name] === read[name];
  // A key whose value moves into the path, or to another key, is not to be retained beside it.
  const hasMoved = (key: string): boolean => {
    const owner = ownerOfKey(source.fields, key);
    return owner !== undefined && fieldNamed(target, owner.name) !== undefined;
  };
  return {
    fields: target.fields,
    given: Object.keys(values).filter((name) => !isUnsaid(name)),
    decidedKeys: Object.keys(snapshot.queryParams).filter(hasMoved),
  };
}

/** The target's own query and fragment, with what neither template has spoken for. */
export function carryQueryAndFragment(
  source: Pattern,
  { fields, given }: ExplicitKeys,
  written: DecodedUrl,
  old: QueryAndFragment,
): QueryAndFragment {
  const carried = Object.entries<unknown>(old.queryParams).filter(([key]) => {
    const owner = ownerOfKey(fields, key);
    return !ownerOfKey(source.fields, key) && !(owner && given.includes(owner.name));
  });
  // The source's default gives way to a value that the old URL has under the target's key.
  const own = Object.entries(written.query).filter(
    ([key]) => !carried.some(([other]) => ownerOfKey(fields, other) === ownerOfKey(fields, key)),
  );
  const queryParams: Params = Object.fromEntries([...own, ...carried]);
  const setsFragment = fields.some(({ where, name }) => where === 'fragment' && given.includes(name));
  return {
    queryParams,
    fragment: setsFragment ? (written.fragment ?? null) : (old.fragment ?? written.fragment ?? null),
  };
}
