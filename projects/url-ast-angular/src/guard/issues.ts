import type { ActivatedRouteSnapshot } from '@angular/router';
import type { UrlIssue } from 'url-ast-angular/core';
import { Cast, explainMiss, fieldNamed, type Pattern, type Texts } from '../core';
import { segmentsTo } from '../mount/mount';
import { placeOn } from '../mount/placement';
import { lengthIssue, readTexts } from '../mount/read-route';

/** Why a guard refuses a route that holds the template. */
export function routeIssues(pattern: Pattern, route: ActivatedRouteSnapshot): UrlIssue[] {
  const tooLong = lengthIssue(segmentsTo(route), route);
  if (tooLong) return [tooLong];
  if (placeOn(pattern, route)?.missing) return [explainMiss(route.url.join('/'))];
  return ownIssues(pattern, readTexts(pattern, route));
}

/** The issues that are a route's own business: those of the path, and of the names that it adds to its parent's. */
export function ownIssues({ fields, parent }: Pattern, texts: Texts): UrlIssue[] {
  const isParents = ({ where, name = '' }: UrlIssue): boolean =>
    where !== 'path' && parent !== undefined && fieldNamed(parent, name) !== undefined;
  return new Cast(fields, texts).issues().filter((issue) => !isParents(issue));
}
