import { inject, Injector } from '@angular/core';
import { decode } from '../core';
import { redirectLogOf } from './redirect-log';

declare const ngServerMode: boolean | undefined;

/** A `redirectTo` that the server's engine leaves to the router. It would answer a string before the app runs. */
export function leftToRouter(redirectTo: string): () => string {
  return () => {
    // The CLI removes this from the browser's bundle.
    if (typeof ngServerMode !== 'undefined' && ngServerMode)
      redirectLogOf(inject(Injector))?.add({ isPermanent: false, leadsTo: (path) => mayLeadTo(redirectTo, path) });
    return redirectTo;
  };
}

/** Whether a path has the segments of a `redirectTo`: all of them if that is absolute, and otherwise among others. */
function mayLeadTo(redirectTo: string, path: string): boolean {
  const segmentsOf = (url: string): string[] =>
    url
      .replace(/[?#].*/s, '')
      .split('/')
      .filter(Boolean)
      .map(decode);
  const [words, segments] = [segmentsOf(redirectTo), segmentsOf(path)];
  const fitsFrom = (start: number): boolean =>
    words.every((word, index) => word.startsWith(':') || word === segments[start + index]);
  if (redirectTo.startsWith('/')) return words.length === segments.length && fitsFrom(0);
  return segments.some((_, start) => fitsFrom(start));
}
