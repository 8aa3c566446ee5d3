import type { UrlSegment } from '@angular/router';
import { quote } from '../../core/src/quote';
import type { Mount } from './mount';

/** Tells a developer why a matcher passed over a URL. */
export function logRefusal({ template, own, fitPath }: Mount, segments: UrlSegment[]): void {
  const paths = segments.map((segment) => segment.path);
  const texts = fitPath(own, paths, true, true);
  const badValues = own.flatMap((part, index) => {
    const issue = part.name && part.explain(texts?.[index]);
    return issue ? `${issue.name}: ${issue.message}` : [];
  });
  const reason = texts
    ? badValues.join(' ') || "It is too long, has segments left over, or has a matrix parameter with a value's name."
    : 'It has another shape.';
  console.log('%s', `${quote(template)} refused ${quote(segments.join('/'))}. ${reason}`);
}
