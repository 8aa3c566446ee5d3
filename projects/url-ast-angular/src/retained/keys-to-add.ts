import type { ActivatedRouteSnapshot, Params, UrlTree } from '@angular/router';
import { explainField, ownerOfKey, same, textsOfValues, type Field, type RawText } from '../core';
import { withDescendants } from '../reading/route-tree';
import { queryKeysOf } from '../reading/declared-keys';
import type { ExplicitKeys } from '../reading/explicit-keys';
import { templatesOn } from '../reading/route-template';
import type { QueryAndFragment } from '../platform/url-tree';
import { checkerOf } from '../query/checker';
import { isSpellingOf, retainedText } from './retained-text';

/** What a target's retained keys are worked out from. */
export interface Circumstances {
  /** The URL that its navigation carries on from. */
  readonly source: QueryAndFragment;
  /** That of the page which is shown, from which a typed link has taken its own. */
  readonly shown: QueryAndFragment;
  readonly explicitKeys: ExplicitKeys | undefined;
  /** The keys that the templates of the shown page declare. */
  readonly declaredKeys: readonly string[];
}

/** A target's query in two parts. */
export interface KeysToAdd {
  /** What it has set by itself. */
  readonly own: Params;
  /** The retained keys that it would take. */
  readonly retained: Params;
}

/** Works out which retained keys a target takes, and with which texts. */
export function keysToAdd(
  target: UrlTree,
  keys: readonly string[],
  { source, shown, explicitKeys, declaredKeys }: Circumstances,
): KeysToAdd {
  const declared = [...keys, ...declaredKeys, ...queryKeysOf(explicitKeys?.fields ?? [])];
  const own = { ...target.queryParams };
  const retained: Params = {};
  for (const key of keys) {
    const inTarget = retainedText(target, key, declared);
    if (explicitKeys ? isDecided(explicitKeys, target, key, declared) : inTarget !== undefined) continue;
    deleteKey(own, key, declared);
    // `injectLink` copied the key from the shown page. If a guard returns that link, the stopped URL's value wins.
    const inSource = retainedText(source, key, declared);
    const text = same(inSource, retainedText(shown, key, declared)) ? (inTarget ?? inSource) : inSource;
    if (text === undefined || (explicitKeys && refuses(explicitKeys.fields, key, text))) continue;
    const refusalsWith = (added: Params): number =>
      countRefusals(explicitKeys?.checked, {
        queryParams: { ...own, ...retained, ...added },
        fragment: target.fragment,
      });
    if (!explicitKeys?.checked || refusalsWith({ [key]: text }) <= refusalsWith({})) retained[key] = text;
  }
  return { own, retained };
}

/** Whether a matched template reads the value of a key from another of its keys in the URL, such as an older one. */
export function isSetUnderOtherKey(root: ActivatedRouteSnapshot, key: string): boolean {
  const routeTemplates = withDescendants(root).flatMap(({ routeConfig }) => templatesOn(routeConfig));
  return routeTemplates.some(({ pattern }) => hasOtherKey(root, pattern.fields, key));
}

/** Whether a tree has set a key in any way: also to its default, to nothing, or under another of its keys. */
function isDecided(
  { fields, given, decidedKeys = [] }: ExplicitKeys,
  target: QueryAndFragment,
  key: string,
  declared: readonly string[],
): boolean {
  if (decidedKeys.some((decided) => isSpellingOf(key, decided, declared))) return true;
  const owner = ownerOfKey(fields, key);
  return owner !== undefined && (given.includes(owner.name) || hasOtherKey(target, fields, key));
}

function deleteKey(queryParams: Params, retained: string, declared: readonly string[]): void {
  for (const key of Object.keys(queryParams)) if (isSpellingOf(retained, key, declared)) delete queryParams[key];
}

function hasOtherKey({ queryParams }: QueryAndFragment, fields: readonly Field[], key: string): boolean {
  const owner = ownerOfKey(fields, key);
  const others = Object.keys(queryParams).filter((other) => !isSpellingOf(key, other, []));
  return owner !== undefined && others.some((other) => ownerOfKey(fields, other) === owner);
}

function countRefusals(checked: ExplicitKeys['checked'], queryAndFragment: QueryAndFragment): number {
  if (!checked) return 0;
  const { pattern, values } = checked;
  const { refused, unmet } = checkerOf(pattern, textsOfValues(pattern.fields, values))(queryAndFragment);
  return refused.length + unmet.length;
}

function refuses(fields: readonly Field[], key: string, text: RawText): boolean {
  const owner = ownerOfKey(fields, key);
  return owner !== undefined && explainField(owner, text) !== undefined;
}
