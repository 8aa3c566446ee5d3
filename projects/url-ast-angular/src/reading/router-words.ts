import type { ActivatedRouteSnapshot, RedirectCommand, Route, UrlSegment } from '@angular/router';
import type { PathWords } from 'url-ast-angular/core';
import type { Pattern, WORDS, Words } from '../core';
import type { QueryAndFragment } from '../platform/url-tree';

/** What the `translated` of `url-ast-angular` gives. Unlike the core's, it holds the code that the router needs. */
export interface RouterPathWords extends PathWords {
  readonly [WORDS]: RouterWords;
}

/** What routes ask about translated segments. They fit a word of any language, and leave it to this to judge. */
export interface RouterWords extends Words {
  /**
   * Whether a route has taken another language's word.
   * @param before - The segments before its own, if they are known.
   */
  refuses(pattern: Pattern, route: Route, before: UrlSegment[] | undefined, consumed: UrlSegment[]): boolean;
  /** Whether a route of a whole state, or one below it, has a word that its language does not write. */
  hasOtherWord(this: void, route: ActivatedRouteSnapshot): boolean;
  /**
   * Where the state goes, if it is such a one. It needs an injection context.
   * @throws `E_INVALID_ROUTE` where a plain route spells a word that has translations.
   */
  redirectAfterMatch(this: void, route: ActivatedRouteSnapshot): RedirectCommand | undefined;
  /** The same from `canMatch`, for an older word in the segments that are left, if there is one. */
  redirectNow(pattern: Pattern, segments: UrlSegment[], url: QueryAndFragment): RedirectCommand | undefined;
}

/** The code for a template's words, if its path has any. `typedUrl` takes no words without it. */
export function routerWordsOf({ words, parts }: Pattern): RouterWords | undefined {
  return words && parts.some(({ wording }) => wording) ? (words as RouterWords) : undefined;
}
