import { inject } from '@angular/core';
import {
  RedirectCommand,
  Router,
  UrlTree,
  type ActivatedRouteSnapshot,
  type Navigation,
  type UrlSegment,
} from '@angular/router';
import { translated as translatedInCore, type WordTable } from 'url-ast-angular/core';
import { lengthOf, mistake, otherWordsIn, WORDS, type Pattern } from '../core';
import { locate, type Position } from '../reading/position';
import { trueEnclosingUrlOf } from '../reading/prefix-redirects';
import { segmentsTo } from '../reading/route-template';
import { pathWhileMatching } from '../reading/routed-path';
import type { RouterPathWords, RouterWords } from '../reading/router-words';
import { pathText } from '../platform/outlets';
import { permanentRedirect } from '../platform/permanent-redirect';
import { withEdits } from '../platform/url-tree';
import { currentNavigation } from '../platform/versions/current-navigation';
import { noteRefused } from '../route/refused-urls';
import { PathDraft } from './path-draft';
import { assertNoPlainWord } from './plain-words';
import { wordedTemplatesFrom } from './worded-templates';

declare const ngDevMode: boolean | undefined;
declare const ngServerMode: boolean | undefined;

/** A segment that is not as its language writes it. */
interface OtherSegment {
  readonly segment: UrlSegment;
  readonly written: string;
  readonly isForeign: boolean;
}

/**
 * Each language's words for the literal segments of a template and of its children, for the option `words`. Links write
 * them. The template's own word, or an older one in a list, is redirected for good, and another language's is not found.
 * @param name - The `enum` path value that says the language, of the template or of a parent.
 * @example
 * const lang = typedUrl(':lang.enum[en,de]=en', {}, { words: translated('lang', { de: { product: 'produkt' } }) });
 * lang.child('product/:id.int').href({ lang: 'de', id: 7 }); // '/de/produkt/7'
 */
export function translated(name: string, table: WordTable): RouterPathWords {
  return {
    [WORDS]: { ...translatedInCore(name, table)[WORDS], refuses, hasOtherWord, redirectAfterMatch, redirectNow },
  };
}

const refuses: RouterWords['refuses'] = (pattern, route, before, consumed) => {
  const isForeign = whileMatching(pattern, before, consumed).some((other) => other.isForeign);
  // The CLI removes this from the browser's bundle.
  if ((typeof ngServerMode === 'undefined' || ngServerMode) && isForeign) noteRefused(pattern, route, consumed);
  return isForeign;
};

const redirectNow: RouterWords['redirectNow'] = (pattern, segments, { queryParams, fragment }) => {
  const around = trueEnclosingUrlOf(segments);
  const edits = new Map(
    whileMatching(pattern, around?.before, segments).map(({ segment, written }) => [segment, written]),
  );
  if (!around || edits.size === 0) return undefined;
  return permanentRedirect(new UrlTree(withEdits(around.root, edits), { ...queryParams }, fragment));
};

function hasOtherWord(route: ActivatedRouteSnapshot): boolean {
  return afterMatch(route).length > 0;
}

/** One redirect mends the words of the whole URL. */
function redirectAfterMatch(route: ActivatedRouteSnapshot): RedirectCommand | undefined {
  assertNoPlainWord(route, inject(Router).config);
  if (!hasOtherWord(route)) return undefined;
  const { root, queryParams, fragment } = route;
  const others = afterMatch(root);
  const foreign = others.find(({ isForeign }) => isForeign);
  const draft = new PathDraft(root);
  if (!foreign) for (const { segment, written } of others) draft.reword(segment, written);
  const tree = new UrlTree(draft.toRoot(), { ...queryParams }, fragment);
  if (!foreign) return permanentRedirect(tree);

  // A string `redirectTo` has hidden the language from `canMatch`. Asked for anew, the URL goes on to the later routes.
  const { extractedUrl } = currentNavigation(inject(Router)) as Navigation;
  if (pathText(extractedUrl) !== pathText(tree)) return new RedirectCommand(tree);
  const advice =
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
    "is another language's word, which was seen only once its route had matched. Give the route of each parent to toRoute.";
  throw mistake('E_INVALID_ROUTE', foreign.segment.path, advice);
}

/** Nothing can be said while the segments of the parents are unknown, or are not theirs. */
function whileMatching(pattern: Pattern, before: UrlSegment[] | undefined, rest: UrlSegment[]): OtherSegment[] {
  if (!before && pattern.parent?.parts.length) return [];
  const path = pathWhileMatching(pattern, before ?? [], rest);
  const position = locate(pattern, path);
  return position ? otherSegments(pattern, position, path.segments) : [];
}

function afterMatch(route: ActivatedRouteSnapshot): OtherSegment[] {
  return wordedTemplatesFrom(route).flatMap(({ pattern, position }) =>
    otherSegments(pattern, position, segmentsTo(position.templateRoute)),
  );
}

function otherSegments(
  { parts }: Pattern,
  { start, end, fit, missing }: Position<unknown>,
  segments: readonly UrlSegment[],
): OtherSegment[] {
  if (missing || end - start !== lengthOf(fit)) return [];
  return otherWordsIn(parts, fit).map((other) => ({
    ...other,
    segment: segments[start + lengthOf(fit.slice(0, other.at))] as UrlSegment,
  }));
}
