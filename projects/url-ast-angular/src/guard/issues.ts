import type { ActivatedRouteSnapshot } from '@angular/router';
import type { UrlIssue } from 'url-ast-angular/core';
import { Cast, explainMiss, fieldsOf, type Pattern, type Texts } from '../core';
import { segmentsTo } from '../reading/route-template';
import { locateOn } from '../reading/position';
import { lengthIssue, readPathTexts, readTexts } from '../reading/read-route';

/** Why a guard refuses a route that holds the template. */
export function routeIssues(pattern: Pattern, route: ActivatedRouteSnapshot): UrlIssue[] {
  const tooLong = lengthIssue(segmentsTo(route), route);
  if (tooLong) return [tooLong];
  const position = locateOn(pattern, route);
  const isForeign = position && !position.missing && pattern.words?.isForeign(pattern.parts, position.fit);
  if (position?.missing === pattern || isForeign) return [explainMiss(route.url.join('/'))];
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

/** Why a child with no fallback refuses a route that has matched: a value of its whole path is bad. */
export function pathIssues(pattern: Pattern, route: ActivatedRouteSnapshot): UrlIssue[] {
  return new Cast({ fields: fieldsOf(pattern.parts) }, readPathTexts(pattern, route)).issues();
}
