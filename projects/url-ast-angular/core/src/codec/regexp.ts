import { mistake } from '../mistake';
import type { FieldCodec } from './codec';

declare const ngDevMode: boolean | undefined;

/** Where `^` and `$` are no anchors: after a backslash, and in a class such as `[^-]`. */
const ESCAPES_AND_CLASSES = /\\.|\[(?:\\.|[^\]\\])*\]/g;

/**
 * The codec of a regex. Its value is the match.
 * @throws `E_INVALID_TYPE` if it has no anchor, since `/\d+/` would read `12abc` as `12`.
 */
export function regExpCodec(written: RegExp): FieldCodec<RegExpMatchArray> {
  // `g` and `y` would make each test start where the last one ended.
  const pattern = new RegExp(written, written.flags.replace(/[gy]/g, ''));
  const syntax = pattern.source.replace(ESCAPES_AND_CLASSES, '');
  if (!/[$^]/.test(syntax)) {
    const advice =
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `has no ^ or $, so it would take any text that holds a match. Write ${anchored(pattern, syntax)}.`;
    throw mistake('E_INVALID_TYPE', String(written), advice);
  }
  return {
    expected: `text that matches ${pattern}`,
    blank: '',
    parse: (text: string) => pattern.exec(text) ?? undefined,
    // A match is written as the text that it was found in, and that text may stand in for it.
    format: (match) => match.input ?? match,
    readsBack: (text) => typeof text === 'string' && pattern.test(text),
  };
}

function anchored({ source, flags }: RegExp, syntax: string): string {
  return syntax.includes('|') ? `/^(?:${source})$/${flags}` : `/^${source}$/${flags}`;
}
