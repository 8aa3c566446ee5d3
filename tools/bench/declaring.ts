import { createMatcher } from '@remix-run/route-pattern/match';
import { match } from 'path-to-regexp';
import { parse } from 'regexparam';
import { typedUrl, urlTemplate } from 'url-ast-angular';
import { perInput, type Race } from './measure';

/** Declaring 1,000 templates, as an app does at start-up. */
export function declaringRace(): Race {
  const paths = Array.from({ length: 1_000 }, (_, index) => `/area${index}/:org/items/:id`);
  const templates = paths.map((path) => `${path}.int`);
  return {
    title: 'Declaring 1,000 templates',
    // Nanoseconds for one are microseconds for a thousand.
    unit: 'µs',
    baseline: 'path-to-regexp',
    samplers: {
      typedUrl: perInput((template: string) => typedUrl(template), templates, 1),
      urlTemplate: perInput((template: string) => urlTemplate(template), templates, 1),
      regexparam: perInput((path: string) => parse(path), paths, 1),
      'path-to-regexp': perInput((path: string) => match(path), paths, 1),
      'route-pattern': perInput((path: string) => createMatcher(path), paths, 1),
    },
  };
}
