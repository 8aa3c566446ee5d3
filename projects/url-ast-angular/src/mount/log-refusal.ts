import type { UrlSegment } from '@angular/router';
import { Cast, fieldsOf, fitPath, quote, valueTexts, type Pattern } from '../core';
import { pathsOf } from '../platform/url-tree';

/** Tells a developer why a route passed over a URL. */
export function logRefusal(pattern: Pattern, segments: UrlSegment[]): void {
  let reason = 'It met an asynchronous schema.';
  try {
    reason = reasonOf(pattern, segments);
  } catch {
    // The matcher has logged that error.
  }
  console.log('%s', `${quote(pattern.template)} refused ${quote(segments.join('/'))}. ${reason}`);
}

function reasonOf({ ownParts }: Pattern, segments: UrlSegment[]): string {
  const paths = pathsOf(segments);
  const fit = fitPath([ownParts], paths) ?? fitPath([ownParts], paths, 'prefix');
  if (!fit) return 'It has another shape.';
  const issues = new Cast(fieldsOf(ownParts), valueTexts(ownParts, fit)).issues();
  const badValues = issues.map(({ name, message }) => `${name}: ${message}`);
  return (
    badValues.join(' ') || "It is too long, has segments left over, or has a matrix parameter with a value's name."
  );
}
