import { inject } from '@angular/core';
import { Router, type CanActivateFn, type Route, type UrlSegment, type UrlTree } from '@angular/router';
import { type Pattern } from '../core';
import { castPath, place } from '../mount/placement';
import { siteOfPath } from '../mount/site';
import { surroundingsOf } from '../mount/surroundings';
import { currentNavigation } from '../platform/versions';

/** For each navigation, by its requested URL, the routes whose `canMatch` guards were spared a parent's bad value. */
const unasked = /* @__PURE__ */ new WeakMap<UrlTree, Route[]>();

/**
 * Whether the segments before a child's have its parent's shape, and a bad value. Only a literal can show that they are
 * the parent's at all, since other routes may stand between the two.
 */
export function hasBadParentValue({ parent }: Pattern, segments: UrlSegment[]): boolean {
  if (!parent || parent.parts.every(({ fields }) => fields.length > 0)) return false;
  const fit = place(parent, siteOfPath(surroundingsOf(segments)?.before ?? [], 'atEnd'))?.fit;
  return fit !== undefined && castPath(parent.parts, fit).hasBadPath;
}

/** Notes that a route's `canMatch` guards were not asked in the navigation in flight. */
export function markUnasked(route: Route): void {
  const requested = requestedUrl();
  if (requested) unasked.set(requested, [...(unasked.get(requested) ?? []), route]);
}

/** Refuses a route whose `canMatch` guards were skipped. `hasBadParentValue` can be wrong, and must not let anyone in. */
export function refusingUnasked(route: Route): CanActivateFn {
  return () => {
    const requested = requestedUrl();
    return !(requested && unasked.get(requested)?.includes(route));
  };
}

function requestedUrl(): UrlTree | undefined {
  return currentNavigation(inject(Router))?.extractedUrl;
}
