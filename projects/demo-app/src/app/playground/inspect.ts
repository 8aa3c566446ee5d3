import { Analyze, urlTemplate, type Span, type Token, type UrlIssue } from 'url-ast-angular';

/** A text cut around the part of it that is at fault. */
export interface Problem {
  readonly code: string;
  readonly message: string;
  readonly before: string;
  readonly fault: string;
  readonly after: string;
}

/** All that the playground shows of a template and a URL. */
export interface Inspection {
  readonly tokens: readonly Token[];
  readonly problems: readonly Problem[];
  /** Absent if the template is wrong or the URL does not match. */
  readonly values?: readonly { name: string; value: string; type: string }[];
  readonly href?: string;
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

/** Reads a URL with a template that a visitor typed. */
export function inspect(template: string, url: string): Inspection {
  const base = new Analyze(template);
  const { tokens } = base.ast;
  if (base.hasErrors()) return { tokens, problems: base.errors.map((error) => problem(error, template, error)) };

  const compiled = urlTemplate(template);
  const urlTokens = new Analyze(url, base).ast.tokens;
  const problems = compiled.explain(url).map((issue) => problem(issue, url, spanOf(issue, urlTokens, url)));
  const values = compiled.match(url);
  if (!values) return { tokens, problems };

  const rows = Object.entries(values).map(([name, value]) => ({ name, value: show(value), type: typeOf(value) }));
  try {
    return { tokens, problems, values: rows, href: compiled.href(values) };
  } catch (error) {
    // Some text can be read but not written, such as the segment `..`.
    const refusal = error as UrlIssue & Span;
    return { tokens, problems: [...problems, problem(refusal, template, refusal)], values: rows };
  }
}

function problem({ code, message }: Pick<Problem, 'code' | 'message'>, text: string, { start, end }: Span): Problem {
  return {
    code,
    message: ADVICE[code] ?? message.replace(/^Error .*?: /, ''),
    before: text.slice(0, start),
    fault: text.slice(start, end),
    after: text.slice(end),
  };
}

function spanOf(issue: UrlIssue, tokens: readonly Token[], url: string): Span {
  const held = issue.name === undefined ? [] : tokens.filter(({ name }) => name === issue.name);
  return { start: held[0]?.start ?? 0, end: held.at(-1)?.end ?? url.search(/[?#]|$/) };
}

function show(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

function typeOf(value: unknown): string {
  if (Array.isArray(value)) return value.length ? `${typeOf(value[0])}[]` : '[]';
  return value instanceof Date ? 'Date' : typeof value;
}
