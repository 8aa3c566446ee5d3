import type { ActivatedRouteSnapshot } from '@angular/router';
import type { UrlIssue } from 'url-ast-angular/core';
import { Cast, explainMiss, lengthOf, type Pattern, type Texts } from '../core';
import { segmentsTo } from '../mount/mount';
import { castPath, placeOn } from '../mount/placement';
import { lengthIssue, readTexts } from '../mount/read-route';
import { warnOnce } from '../warn-once';

/** Why a guard refuses a route that holds the template. */
export function routeIssues(pattern: Pattern, route: ActivatedRouteSnapshot): UrlIssue[] {
  const tooLong = lengthIssue(segmentsTo(route), route);
  if (tooLong) return [tooLong];
  if (placeOn(pattern, route)?.missing) return [explainMiss(route.url.join('/'))];
  return ownIssues(pattern, readTexts(pattern, route));
}

/** The issues that are a route's own business: those of the path, and those that its parent does not have too. */
export function ownIssues(pattern: Pattern, texts: Texts): UrlIssue[] {
  const { fields, parent } = pattern;
  const issues = new Cast(pattern, texts).issues();
  if (!parent || issues.length === 0) return issues;
  const parentsTexts = parent.fields.map(({ name }) => texts[fields.findIndex((field) => field.name === name)]);
  const parentsNames = new Cast(parent, parentsTexts).issues().map(({ name }) => name);
  return issues.filter(({ where, name }) => where === 'path' || !parentsNames.includes(name));
}

/** Whether a template's parents have a path, which the routes above its own may not have checked. */
export function hasParentPath({ parent }: Pattern): boolean {
  return parent !== undefined && parent.parts.length > 0;
}

/** Why a child with no fallback refuses a route that has matched: a value of its whole path is missing or bad. */
export function pathIssues(pattern: Pattern, route: ActivatedRouteSnapshot): UrlIssue[] {
  const fit = placeOn(pattern, route)?.fit ?? [];
  const lacksValue = pattern.parts.some(
    ({ fields, optional }, index) => fields.length > 0 && !optional && fit[index]?.length === 0,
  );
  return lacksValue ? [explainMiss(route.url.join('/'))] : castPath(pattern.parts, fit).issues();
}

/** Warns where a child's links, which spell its parents' path right before its own, would not lead to its route. */
export function warnIfOutOfReach(pattern: Pattern, route: ActivatedRouteSnapshot): void {
  const placement = placeOn(pattern, route);
  if (!placement || !hasParentPath(pattern) || placement.missing === pattern) return;
  const hasGap = placement.end - placement.start !== lengthOf(placement.fit);
  if (placement.missing || hasGap) {
    warnOnce(
      `"${pattern.template}" is not mounted right below its parent "${pattern.parent?.template}", so its own links ` +
        'do not reach this route.',
    );
  }
}
