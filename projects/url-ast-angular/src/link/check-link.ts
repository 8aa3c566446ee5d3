import { textsOfValues, Unwritable } from '../core';
import type { QueryAndFragment } from '../platform/url-tree';
import { applyChanges, removalOf, textsIn, type Change } from '../query/change';
import { checkChanges, checkerOf, reasonOfUnmet, refusalOf, type CheckedChanges } from '../query/checker';
import { hasUrlKey, type UrlKey } from '../query/url-key';
import type { LinkSetting } from './link-setting';
import type { LinkTarget } from './link-target';
import type { Rest } from './rest';

/**
 * What must be taken out of a link so that its page passes the checks, or the reason why that would not do. As in a write,
 * a value that it only kept goes, and one that it was given is unwritable.
 * @param rest - That of the current URL, if the link stays on its page.
 */
export function checkLink(
  url: QueryAndFragment,
  { keyed, rules, checkers: onPage }: LinkSetting,
  { given, values }: LinkTarget,
  rest: Rest | undefined,
): readonly Change[] | Unwritable {
  const own = keyed.checks.length > 0 ? [checkerOf(keyed, textsOfValues(keyed.fields, values))] : [];
  const checkers = rest ? [...own, ...onPage] : own;
  if (checkers.length === 0) return [];

  const afterPath = keyed.fields.filter(({ where }) => where !== 'path');
  const givenFields = afterPath.filter(({ name }) => Object.hasOwn(given, name));
  const isKept = (urlKey: UrlKey): boolean => !givenFields.some((field) => hasUrlKey(field, urlKey));
  const old = { refused: [], unmet: rest?.unmet.filter(({ urlKey }) => isKept(urlKey)) ?? [] };
  const checkWithout = (leftOut: readonly UrlKey[]): CheckedChanges => {
    const removals = leftOut.map((urlKey) => removalOf(urlKey, url));
    const checked = checkChanges(checkers, applyChanges(url, removals), old, {
      resetsOf: (urlKey) => rules.resetsOf(urlKey).filter(isKept),
    });
    return { ...checked, removals: [...removals, ...checked.removals] };
  };

  const { refused, unmet, removals } = checkWithout([]);
  for (const field of givenFields) {
    const refusal = refusalOf(rules.urlKeyOf(field), refused);
    if (refusal) return new Unwritable(field, 'refused', given[field.name], refusal.expected);
  }
  if (!unmet[0]) return removals;

  // What a link to another page keeps must not disable it. It leaves out one such value, or else all.
  const kept = rest
    ? []
    : afterPath
        .map((field) => rules.urlKeyOf(field))
        .filter((urlKey) => isKept(urlKey) && textsIn(url, urlKey).length > 0);
  const passes = (checked: CheckedChanges): boolean =>
    checked.unmet.length === 0 && checked.refused.every(({ urlKey }) => isKept(urlKey));
  const mended = [...kept.map((urlKey) => [urlKey]), kept].map(checkWithout).find(passes);
  return mended?.removals ?? reasonOfUnmet(unmet[0]);
}
