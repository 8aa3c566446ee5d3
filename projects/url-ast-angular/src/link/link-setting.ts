import type { UrlSegmentGroup } from '@angular/router';
import type { UrlError } from 'url-ast-angular/core';
import { compilePrinter, type Field, type Pattern, type RawText, type UrlPrinter } from '../core';
import { findActive } from '../reading/active-routes';
import { hasNamedOutlets } from '../platform/outlets';
import { keysOfAll } from '../query/active-templates';
import { checkersOf, type Checker } from '../query/checker';
import { KeyRules } from '../query/key-rules';
import { mistakeInFrom } from './link-mistakes';
import { originOf, locateNear, type Origin, type OwnerRoutes } from './origin';
import { parentValuesOf, type ParentValue } from './parent-values';

/** What a link was declared with. */
export interface LinkSource {
  readonly pattern: Pattern;
  readonly from: Pattern | undefined;
  readonly outlet: string | undefined;
}

/** A key of `provideRetainedKeys`, as the current URL and its pending writes have it. */
export interface RetainedKey {
  readonly key: string;
  /** The link's own name for it, if it declares the key. */
  readonly name: string | undefined;
  /** There is none where the link's template refuses it. */
  readonly text: RawText | undefined;
  readonly isBeingRemoved: boolean;
}

/** What all the calls of one link share while the path stays. It holds nothing of the router's state. */
export interface LinkSetting extends LinkSource {
  /** The pattern with the keys that it has under the link's prefix. */
  readonly keyed: Pattern;
  /** The same with no checks, which judge a link only once it has all its keys. */
  readonly unchecked: Pattern;
  readonly print: UrlPrinter;
  /** The checkers of the active templates, for a link that stays on their page. */
  readonly checkers: readonly Checker[];
  /** The current path, with its outlets. */
  readonly path: UrlSegmentGroup;
  readonly hasOpenOutlets: boolean;
  /** `undefined` while the link has no `from`, or that is not active. */
  readonly origin: Origin | undefined;
  /** Why the link leads nowhere from this page, whatever its values. */
  readonly mistake: UrlError | undefined;
  readonly parentValues: readonly ParentValue[];
  readonly rules: KeyRules;
  /** The query keys of all the templates on the page. */
  readonly declaredKeys: readonly string[];
  readonly retained: readonly RetainedKey[];
}

/** The setting of a link in one state of the router, seen from its owner's route. */
export function settingOf(
  source: LinkSource,
  fields: readonly Field[],
  retained: readonly RetainedKey[],
  routes: OwnerRoutes,
): LinkSetting {
  const { pattern, from } = source;
  const { own, root, path, templates } = routes;
  const position = from && locateNear(from, own, root);
  const origin = from && position && originOf(pattern, from, position);
  // On its own page, a link resets what a write of the same keys would. One with no path is always there.
  const isOnItsPage = !pattern.ast.hasPath || (origin !== undefined && findActive(pattern, root) !== undefined);
  const rules = new KeyRules(pattern, fields, isOnItsPage ? templates : []);
  const keyed = { ...pattern, fields };
  const unchecked = { ...keyed, checks: [] };
  return {
    ...source,
    keyed,
    unchecked,
    print: compilePrinter(unchecked),
    checkers: isOnItsPage || source.outlet !== undefined ? checkersOf(templates) : [],
    path,
    hasOpenOutlets: hasNamedOutlets(path),
    origin,
    mistake: from && mistakeInFrom(pattern, from, position, routes),
    parentValues: parentValuesOf(pattern, routes),
    rules,
    declaredKeys: keysOfAll(templates),
    retained,
  };
}
