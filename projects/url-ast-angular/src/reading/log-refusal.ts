import type { UrlSegment } from '@angular/router';
import { quote, type Pattern } from '../core';
import { castPath, locate } from './position';
import { pathWhileMatching } from './routed-path';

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

function reasonOf(pattern: Pattern, segments: UrlSegment[]): string {
  const fit = locate(pattern, pathWhileMatching(pattern, [], segments))?.fit;
  if (!fit) return 'It has another shape.';
  const issues = castPath(pattern.parts, fit).issues();
  const badValues = issues.map(({ name, message }) => `${name}: ${message}`);
  return (
    badValues.join(' ') || "It is too long, has segments left over, or has a matrix parameter with a value's name."
  );
}
