import type { Span, UrlIssue } from 'url-ast-angular';

/** What the library says of a fault. An error and an issue both fit. */
type Finding = Pick<UrlIssue, 'message'> & Partial<Pick<UrlIssue, 'code' | 'expected' | 'detail'>>;

/** A finding, with its text cut around the part that is at fault. */
export interface Problem extends Finding {
  readonly before: string;
  readonly fault: string;
  readonly after: string;
}

/** Places a finding in the text that it concerns. */
export function toProblem({ code, message, expected, detail }: Finding, text: string, { start, end }: Span): Problem {
  return {
    code,
    message: message.replace(/^Error .*?: /, ''),
    expected,
    detail,
    before: text.slice(0, start),
    fault: text.slice(start, end),
    after: text.slice(end),
  };
}
