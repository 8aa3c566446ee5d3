import type { Span, UrlIssue } from 'url-ast-angular';

/** What the library says of a fault. An error, an issue and a warning all fit. */
type Finding = Pick<UrlIssue, 'message'> & Partial<Pick<UrlIssue, 'code' | 'expected' | 'detail'>>;

/** A finding, with its text cut around the part that is at fault. */
export interface Problem extends Finding {
  readonly before: string;
  readonly fault: string;
  readonly after: string;
}

// A production build of the library gives a mistake's code and place, but not its advice.
const ADVICE: Partial<Record<string, string>> = {
  E_INVALID_SYNTAX: 'Check the name, its brackets and its enum words.',
  E_INVALID_TYPE: 'A type word follows a dot, as in .int or .number.',
  E_INVALID_CATCH_ALL: 'Write [...name] or [[...name]], once, as a whole segment.',
  E_CONSECUTIVE_SLASHES: 'Remove one slash.',
  E_DUPLICATE_PARAM: 'Names are unique across path, query and fragment.',
  E_UNWRITABLE: 'No URL would read back as this value.',
};

/** Places a finding in the text that it concerns. */
export function toProblem({ code, message, expected, detail }: Finding, text: string, { start, end }: Span): Problem {
  return {
    code,
    message: (code && ADVICE[code]) ?? message.replace(/^Error .*?: /, ''),
    expected,
    detail,
    before: text.slice(0, start),
    fault: text.slice(start, end),
    after: text.slice(end),
  };
}
