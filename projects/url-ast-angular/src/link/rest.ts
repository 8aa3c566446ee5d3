import type { Params } from '@angular/router';
import { ownerOfKey, pairsOf, same } from '../core';
import type { UrlTail } from '../platform/url-tree';
import { isSameTail, textsIn } from '../query/change';
import { refusalsIn, type Refusal } from '../query/checker';
import type { LinkSetting } from './link-setting';

/** The query keys and the fragment that a link's template does not declare. A link that stays on the page keeps them. */
export interface Rest extends UrlTail {
  /** For each value of `pairs`, by its name, the keys in it that are not declared. */
  readonly undeclaredPairs: Readonly<Record<string, string>>;
  /** The defaults that a check refuses already. They are not the link's doing, and do not disable it. */
  readonly unmet: readonly Refusal[];
}

/** The rest of a URL, for one link. */
export function restOf(url: UrlTail, { keyed: { fields }, rules, checkers }: LinkSetting): Rest {
  const undeclaredPairs: Record<string, string> = {};
  for (const field of fields) {
    const pairs = field.where === 'path' ? undefined : pairsOf(field);
    if (pairs) undeclaredPairs[field.name] = pairs.undeclaredIn(textsIn(url, rules.slotOf(field))[0] ?? '');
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
  const unmetKeys = ({ unmet }: Rest): string[] => unmet.map(({ slot }) => slot.key);
  return isSameTail(a, b) && same(a.undeclaredPairs, b.undeclaredPairs) && same(unmetKeys(a), unmetKeys(b));
}
