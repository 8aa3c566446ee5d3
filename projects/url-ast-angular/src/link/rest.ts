import type { Params } from '@angular/router';
import { ownerOfKey, pairsOf, same } from '../core';
import type { QueryAndFragment } from '../platform/url-tree';
import { isSameQueryAndFragment, textsIn } from '../query/change';
import { refusalsIn, type Refusal } from '../query/checker';
import type { LinkSetting } from './link-setting';

/** The query keys and the fragment that a link's template does not declare. A link that stays on the page keeps them. */
export interface Rest extends QueryAndFragment {
  /** For each value of `pairs`, by its name, the keys in it that are not declared. */
  readonly undeclaredPairs: Readonly<Record<string, string>>;
  /** The defaults that a check refuses already. They are not the link's doing, and do not disable it. */
  readonly unmet: readonly Refusal[];
}

/** The rest of a URL, for one link. */
export function restOf(url: QueryAndFragment, { keyed: { fields }, rules, checkers }: LinkSetting): Rest {
  const undeclaredPairs: Record<string, string> = {};
  for (const field of fields) {
    const pairs = field.where === 'path' ? undefined : pairsOf(field);
    if (pairs) undeclaredPairs[field.name] = pairs.undeclaredIn(textsIn(url, rules.urlKeyOf(field))[0] ?? '');
  }
  const queryParams: Params = {};
  for (const key of Object.keys(url.queryParams))
    if (!ownerOfKey(fields, key)) queryParams[key] = url.queryParams[key] as unknown;
  return {
    queryParams,
    fragment: fields.at(-1)?.where === 'fragment' ? null : url.fragment,
    undeclaredPairs,
    unmet: refusalsIn(url, checkers).unmet,
  };
}

/** Whether two would give every link the same URL. */
export function isSameRest(a: Rest, b: Rest): boolean {
  const unmetKeys = ({ unmet }: Rest): string[] => unmet.map(({ urlKey }) => urlKey.key);
  return isSameQueryAndFragment(a, b) && same(a.undeclaredPairs, b.undeclaredPairs) && same(unmetKeys(a), unmetKeys(b));
}
