import { Analyze, urlTemplate, type Span, type Token, type UrlError, type UrlIssue } from 'url-ast-angular';
import { explainMismatch } from './path-mismatch';
import { toProblem, type Problem } from './problem';
import { explainMistake } from './template-mistake';

/** What a visitor typed and chose. */
export interface Experiment {
  readonly template: string;
  readonly url: string;
  readonly lenient: boolean;
}

/** All that the playground shows of a template and a URL. */
export interface Inspection {
  readonly tokens: readonly Token[];
  readonly problems: readonly Problem[];
  /** Absent if the template is wrong or the URL does not match. */
  readonly values?: readonly { name: string; value: string; type: string }[];
  readonly href?: string;
}

/** Reads a URL with a template that a visitor typed. */
export function inspect(experiment: Experiment): Inspection {
  const { template } = experiment;
  const analysis = new Analyze(template);
  const { tokens } = analysis.ast;
  const problems = analysis.errors.map((error) => explainMistake(error, template, tokens));
  return { tokens, ...(analysis.hasErrors() ? { problems } : readUrl(experiment)) };
}

function readUrl({ template, url, lenient }: Experiment): Pick<Inspection, 'problems' | 'values' | 'href'> {
  const compiled = urlTemplate(template, undefined, { lenient });
  const { tokens } = new Analyze(url, new Analyze(template)).ast;
  const problems = compiled
    .explain(url)
    .map((issue) =>
      issue.code === 'E_NO_MATCH' ? explainMismatch(template, url) : toProblem(issue, url, spanOf(issue, tokens, url)),
    );
  const values = compiled.match(url);
  if (!values) return { problems };

  const rows = Object.entries(values).map(([name, value]) => ({ name, value: show(value), type: typeOf(value) }));
  try {
    return { problems, values: rows, href: compiled.href(values) };
  } catch (error) {
    // Some text can be read but not written, such as the segment `..`.
    const refusal = error as UrlError;
    const finding = { code: refusal.code, message: 'No URL would read back as this value.' };
    return { problems: [...problems, toProblem(finding, template, refusal)], values: rows };
  }
}

function spanOf(issue: UrlIssue, tokens: readonly Token[], url: string): Span {
  if (issue.name === undefined) return { start: 0, end: url.search(/[?#]|$/) };
  const named = tokens.filter(({ name }) => name === issue.name);
  // `Analyze` is strict, so it does not name the value of a key such as `Page`.
  const held = named.length > 0 ? named : tokens.filter(({ text }) => text === issue.text).slice(-1);
  return { start: held[0]?.start ?? 0, end: held.at(-1)?.end ?? 0 };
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
