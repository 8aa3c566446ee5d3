import type { Span, TemplateNode, Token, UrlIssue, UrlTemplate } from 'url-ast-angular';
import { Analyze, UrlError, urlTemplate } from './core-in-development';
import { findIgnored } from './ignored';
import { findBareHost, findMissingColons, findWrongSeparators } from './misreadings';
import { explainMismatch } from './path-mismatch';
import { toProblem, type Problem } from './problem';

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
  /** These three are absent if the template is wrong or the URL does not match. */
  readonly ignored?: readonly Problem[];
  readonly values?: readonly { name: string; value: string; type: string; isDefault: boolean }[];
  readonly href?: string;
}

/** Reads a URL with a template that a visitor typed. */
export function inspect(experiment: Experiment): Inspection {
  const { template, lenient } = experiment;
  const { tokens } = new Analyze(template).ast;
  try {
    return { tokens, ...readUrl(urlTemplate(template, undefined, { lenient }), experiment) };
  } catch (error) {
    return { tokens, problems: [toMistake(error, template)] };
  }
}

function readUrl(compiled: UrlTemplate, experiment: Experiment): Omit<Inspection, 'tokens'> {
  const { template, url } = experiment;
  const { nodes } = compiled.ast;
  const values = compiled.match(url);
  const misreadings = values
    ? []
    : [...findMissingColons(nodes, template), ...[template, url].flatMap(findBareHost), ...findWrongSeparators(url)];
  if (misreadings.length > 0) return { problems: misreadings };

  const { tokens } = new Analyze(url, new Analyze(template)).ast;
  const problems = compiled
    .explain(url)
    .map((issue) =>
      issue.code === 'E_NO_MATCH' ? explainMismatch(template, url) : toProblem(issue, url, spanOf(issue, tokens, url)),
    );
  if (!values) return { problems };

  const rows = nodes.flatMap((node) => {
    if (node.name === undefined) return [];
    const value: unknown = values[node.name];
    return { name: node.name, value: show(value), type: typeOf(value), isDefault: readsAsDefault(node, experiment) };
  });
  const found = { ignored: findIgnored(nodes, url), values: rows };
  try {
    return { ...found, problems, href: compiled.href(values) };
  } catch (error) {
    // Some text can be read but not written, such as the segment `..`.
    return { ...found, problems: [...problems, toMistake(error, template)] };
  }
}

function toMistake(error: unknown, template: string): Problem {
  if (error instanceof UrlError) return toProblem(error, template, error);
  throw error;
}

/** Whether a value would be absent, were it not for its default. */
function readsAsDefault(node: TemplateNode, { template, url, lenient }: Experiment): boolean {
  const { name = '', text, start, end, where } = node;
  if (node.default === undefined) return false;
  const bare = text.replace(`=${node.default}`, '');
  const optional = where === 'path' ? bare.replace(/([:[])~?/, '$1~') : bare;
  const withoutDefault = urlTemplate(template.slice(0, start) + optional + template.slice(end), undefined, { lenient });
  return withoutDefault.match(url)?.[name] === undefined;
}

function spanOf(issue: UrlIssue, tokens: readonly Token[], url: string): Span {
  if (issue.name === undefined) return { start: 0, end: url.search(/[?#]|$/) };
  const named = tokens.filter(({ name }) => name === issue.name);
  // `Analyze` is strict, so it does not name the value of a key such as `Page`. Of a repeated key, it names each.
  const exact = (named.length > 0 ? named : tokens).findLast(({ text }) => text === issue.text);
  const held = exact ? [exact] : named;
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
