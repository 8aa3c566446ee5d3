import { Router, type ActivatedRouteSnapshot, type Params, type UrlSegment } from '@angular/router';
import { fieldsOf, listed, ownValue, valueTexts, type Pattern, type RawText, type Texts } from '../core';
import { injectIfInContext } from '../platform/inject-if-in-context';
import { primarySegments } from '../platform/outlets';
import { withParents, templatesOn } from './route-template';
import { locate, locateAtStart, type Position } from './position';
import { trueEnclosingUrlOf } from './prefix-redirects';
import { pathWithoutRoutes, pathWhileMatching } from './routed-path';
import { hasOption } from './typed-url';

/** What `read` needs of a snapshot. A `redirectTo` function and `canMatch` are given no more. */
export type PartialSnapshot = Pick<
  ActivatedRouteSnapshot,
  'routeConfig' | 'url' | 'params' | 'queryParams' | 'fragment'
>;

/** The texts of a template's path on a snapshot that has no ancestors. Its `url` may hold all the remaining segments. */
export function readPartialPath(pattern: Pattern, route: PartialSnapshot): Texts | undefined {
  // The router always says which route it is at, so this is a stub, or a resource's context.
  if (!route.routeConfig) {
    const texts = textsInParams(pattern, route.params);
    if (route.url.length === 0 || texts?.some((text) => text !== undefined)) return texts;
  }
  const held = templatesOn(route.routeConfig).find((routeTemplate) =>
    withParents(routeTemplate.pattern).includes(pattern),
  )?.pattern;
  return !held && hasOption(pattern, 'byUrl') ? readByUrl(pattern, route) : readAtRoute(pattern, route, held);
}

/** After a string `redirectTo`, the router shows no one how the path starts, unless the route is at the top. */
function readByUrl(pattern: Pattern, { url, routeConfig }: PartialSnapshot): Texts | undefined {
  const isAtTop = !routeConfig || injectIfInContext(Router)?.config.includes(routeConfig);
  const around = trueEnclosingUrlOf(url);
  if (!around && !isAtTop) return undefined;
  const position = locateAtStart(pattern, around ? primarySegments(around.root) : url, undefined);
  return position && valueTexts(pattern.parts, position.fit);
}

/** @param held - The template of this route, if that is the pattern or a child of it. */
function readAtRoute(pattern: Pattern, route: PartialSnapshot, held: Pattern | undefined): Texts | undefined {
  const before = trueEnclosingUrlOf(route.url)?.before ?? [];
  const position = held
    ? locate(pattern, pathWhileMatching(held, before, route.url))
    : locateWithoutRoute(pattern, before, route.url);
  if (!position) return textsInParams(pattern, route.params);

  const texts = valueTexts(pattern.parts, position.fit);
  const above = held && held !== pattern ? pattern : pattern.parent;
  if (!above || (before.length > 0 && !position.missing)) return texts;
  const textsAbove = textsInParams(above, route.params);
  return textsAbove && [...textsAbove, ...texts.slice(textsAbove.length)];
}

/** On a plain route, a template may be that route's own, or stand right before it. */
function locateWithoutRoute(
  pattern: Pattern,
  before: UrlSegment[],
  rest: UrlSegment[],
): Position<undefined> | undefined {
  const onRoute = locate(pattern, pathWhileMatching(pattern, before, rest));
  // Fitting with no parent before it, or by taking nothing, does not show that it is on this route.
  if (before.length === 0 || (onRoute && !onRoute.missing && onRoute.end > before.length)) return onRoute;
  return locate(pattern, pathWithoutRoutes(before, 'atEnd')) ?? onRoute;
}

/** The last resort: before Angular 22, `params` lacks the values of a parent that has a component. */
function textsInParams({ parts }: Pattern, params: Params): Texts | undefined {
  const texts: Texts = [];
  for (const { name, node } of fieldsOf(parts)) {
    const text = ownValue<RawText>(params, name);
    if (text === undefined && !node.optional) return undefined;
    texts.push(node.catchAll && text ? listed(text).flatMap((one) => one.split('/')) : text);
  }
  return texts;
}
