import { relative } from 'node:path';
import { addTo } from '../analysis/collections';
import { withSlashes, type Problem, type Site } from '../analysis/site';
import { counted, printable } from '../analysis/wording';
import type { Item } from './item';
import { ADD_PROVIDER_BY_HAND, PROVIDER_WAS_ADDED, type ProviderOutcome } from './provider';
import { REASONS, type Skip } from './skip';
import type { Workshop } from './workshop';

/** What became of a route or a link. */
export interface Outcome {
  readonly item: Item;
  readonly skip: Skip | undefined;
}

/** A route or a link that stays. Its line is one of the new text. */
export interface Left extends Site {
  readonly kind: Item['kind'];
  readonly reason: Skip['reason'];
  readonly cause: Site | undefined;
}

/** What a run did. Its files are relative to the workspace. */
export interface Report {
  readonly moved: Readonly<Record<Item['kind'], number>>;
  readonly left: readonly Left[];
  /** What could not be read. */
  readonly problems: readonly Problem[];
  /** What became of `provideTypedUrls`. Only an app whose routes have moved can lack it. */
  readonly provider: ProviderOutcome | undefined;
}

/** The report on some outcomes, once all changes are made. */
export function reportOf(
  outcomes: readonly Outcome[],
  { analysis: { problems }, editor, folder }: Workshop,
): Omit<Report, 'provider'> {
  const inFolder = <One extends Site>(site: One): One => ({ ...site, file: withSlashes(relative(folder, site.file)) });
  const movedOf = (kind: Item['kind']): number =>
    outcomes.filter(({ item, skip }) => item.kind === kind && !skip).length;
  const left = outcomes.flatMap(({ item: { kind, draft, position }, skip }) => {
    if (!skip) return [];
    const cause = skip.cause && inFolder(editor.newSiteOf(skip.cause));
    return inFolder({ kind, file: draft.file, line: draft.newLineOf(position), reason: skip.reason, cause });
  });
  return { moved: { route: movedOf('route'), link: movedOf('link') }, left, problems: problems.map(inFolder) };
}

/** A report as text: the counts, and then what was left, by reason. */
export function reportLines({ moved, left, problems, provider }: Report): string[] {
  const share = (kind: Item['kind']): string =>
    `${moved[kind]} of ${counted(moved[kind] + left.filter((one) => one.kind === kind).length, kind)}`;
  const groups = new Map<string, Left[]>();
  for (const one of left) addTo(groups, `${one.kind} ${one.reason}`, one);
  const lines = [
    ...problems.map(({ file, line, message }) => `${file}:${line}  not read  ${message}`),
    `Moved ${share('route')} and ${share('link')}.`,
    ...[...groups.values()].flatMap(linesOfGroup),
    ...(provider === 'added' ? ['', ...PROVIDER_WAS_ADDED] : []),
    ...(provider === 'noPlace' ? ['', ADD_PROVIDER_BY_HAND] : []),
  ];
  return lines.map(printable);
}

function linesOfGroup(group: readonly Left[]): string[] {
  const { kind, reason } = group[0] as Left;
  const [cause, advice] = REASONS[reason];
  const sorted = [...group].sort((one, other) => one.file.localeCompare(other.file, 'en') || one.line - other.line);
  return [
    '',
    `${counted(group.length, kind)} left, ${group.length > 1 ? 'each ' : ''}as ${cause}. ${advice}:`,
    ...sorted.map(({ file, line, cause: see }) => `  ${file}:${line}${see ? `  (see ${see.file}:${see.line})` : ''}`),
  ];
}
