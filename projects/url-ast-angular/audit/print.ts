import { counted, printable } from '../analysis/wording';
import type { ListedRoute, Note, Report } from './audit';

/** What the text shows beside the findings. */
export interface PrintOptions {
  readonly urls?: boolean | undefined;
  readonly verbose?: boolean | undefined;
}

/** The report for programs. */
export function asJson({ routes, links, findings }: Report): string {
  return JSON.stringify(
    { routes: routes.map(({ path, file, line }) => ({ path, file, line })), links, findings },
    null,
    2,
  );
}

/** The lines that the options ask for. They go before the findings. */
export function listings({ routes, unchecked }: Report, { urls, verbose }: PrintOptions): string[] {
  const reasons = unchecked.map(({ file, line, message }) => `${file}:${line}  not checkable  ${message}`);
  return [...(urls ? urlTable(routes) : []), ...(verbose ? reasons : [])].map(printable);
}

/** A line for each thing that could not be read. */
export function problemLines(problems: readonly Note[]): string[] {
  return problems.map(({ file, line, message }) => printable(`${file}:${line}  not read  ${message}`));
}

/** A line for each finding, and the summary. */
export function findingLines(report: Report): string[] {
  const lines = report.findings.map(
    ({ file, line, severity, rule, message }) => `${file}:${line}  ${severity}  ${rule}  ${message}`,
  );
  return [...lines.map(printable), summaryOf(report)];
}

function summaryOf({ routes, links: { total, checked }, findings }: Report): string {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const warnings = findings.length - errors;
  const found = [
    errors > 0 ? counted(errors, 'error') : 'No errors',
    ...(warnings > 0 ? [counted(warnings, 'warning')] : []),
  ];
  const links = `${counted(total, 'link')}: ${checked} checked, ${total - checked} not checkable`;
  return `${counted(routes.length, 'route')}, ${links}. ${found.join(', ')}.`;
}

function urlTable(routes: readonly ListedRoute[]): string[] {
  const rows = routes.flatMap(({ path, serves, guards, file, line }) =>
    serves === undefined ? [] : [[path ?? '?', serves, [...new Set(guards)].join(', ') || '-', `${file}:${line}`]],
  );
  const table = [['URL', 'Component', 'Guards', 'Source'], ...rows];
  const widths = [0, 1, 2].map((column) => usualWidth(table.map((row) => row[column] ?? '')));
  return [...table.map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')), ''];
}

/** One very long cell does not push a whole column aside. */
function usualWidth(cells: readonly string[]): number {
  const MAX_WIDTH = 60;
  return cells.reduce((width, { length }) => (length > MAX_WIDTH ? width : Math.max(width, length)), 0);
}
