import { relative } from 'node:path';
import { analyse, type Analysis, type AnalysisOptions } from '../analysis/analyse';
import { lineageOf, pathOf, PRIMARY, type AppRoute } from '../analysis/routes/route';
import { withSlashes, type Problem, type Site } from '../analysis/site';
import { SEVERITIES, type Finding, type SpellSite } from './finding';
import { matchesAny } from './glob';
import { badQueries } from './rules/bad-query';
import { deadLinks } from './rules/dead-link';
import { linkInputs } from './rules/link-inputs';
import { looseTemplates } from './rules/loose-templates';
import { plainHrefs } from './rules/plain-href';
import { unknownParams } from './rules/unknown-param';
import { unreachableRoutes } from './rules/unreachable-route';
import { untranslatedLinks } from './rules/untranslated-link';

/** What to audit. */
export interface AuditOptions extends Omit<AnalysisOptions, 'isServedElsewhere'> {
  /** Globs of the paths that something else serves. */
  readonly ignore?: readonly string[];
}

/** A route in one mount. */
export interface ListedRoute extends Site {
  readonly path: string | null;
  /** What it shows, where it redirects to, or why that is unknown. With none, it only holds other routes. */
  readonly serves: string | undefined;
  /** Its own and those of the routes above it. */
  readonly guards: readonly string[];
}

/** A finding as it is reported. */
export interface ListedFinding extends Site, Omit<Finding, 'site' | 'isHarmless'> {
  readonly severity: 'error' | 'warning';
}

/** A place and what there is to say of it. */
export interface Note extends Site {
  readonly message: string;
}

/** The result of an audit. Its files are relative to the audited folder. */
export interface Report {
  readonly routes: readonly ListedRoute[];
  readonly links: { readonly total: number; readonly checked: number };
  readonly findings: readonly ListedFinding[];
  /** The links that are not checkable, with the reason. */
  readonly unchecked: readonly Note[];
  /** What could not be read. */
  readonly problems: readonly Problem[];
}

const RULES: readonly ((analysis: Analysis, spell: SpellSite) => Finding[])[] = [
  deadLinks,
  linkInputs,
  badQueries,
  plainHrefs,
  unknownParams,
  unreachableRoutes,
  untranslatedLinks,
  looseTemplates,
];

/**
 * Analyses an app, and applies every rule.
 * @throws `CannotRun` if the options name no app.
 */
export function audit(options: AuditOptions): Report {
  const analysis = analyse({ ...options, isServedElsewhere: matchesAny(options.ignore ?? []) });
  const inFolder = ({ file, line }: Site): Site => ({ file: withSlashes(relative(options.folder, file)), line });
  const spell: SpellSite = (site) => `${inFolder(site).file}:${site.line}`;

  const findings = RULES.flatMap((rule) => rule(analysis, spell)).map(({ rule, site, url, message, isHarmless }) => ({
    rule,
    severity: isHarmless ? 'warning' : SEVERITIES[rule],
    ...inFolder(site),
    url,
    message,
  }));
  const unchecked = analysis.links.flatMap(({ site, verdict }) => {
    if (verdict.kind !== 'unchecked') return [];
    return { ...inFolder(site), message: verdict.reason + (verdict.route ? ` (${spell(verdict.route.site)})` : '') };
  });
  return {
    routes: analysis.routes.map((route) => ({
      path: pathOf(route),
      ...inFolder(route.site),
      serves: whatIsServedBy(route),
      guards: lineageOf(route).flatMap(({ guardNames }) => guardNames),
    })),
    links: { total: analysis.links.length, checked: analysis.links.length - unchecked.length },
    findings: findings.sort(byPlace),
    unchecked: unchecked.sort(byPlace),
    problems: analysis.problems.map((problem) => ({ ...problem, ...inFolder(problem) })).sort(byPlace),
  };
}

function whatIsServedBy(route: AppRoute): string | undefined {
  const { redirect, componentName, path, children } = route;
  const outlet = lineageOf(route).findLast((one) => one.outlet !== PRIMARY)?.outlet;
  const own = redirect ? 'redirect' : (componentName ?? (path.doubt && `unknown: ${path.doubt}`));
  if (own === undefined && children.length > 0) return undefined;
  return (own ?? 'no component') + (outlet ? ` in outlet ${outlet}` : '');
}

function byPlace(one: Site, other: Site): number {
  if (one.file === other.file) return one.line - other.line;
  return one.file < other.file ? -1 : 1;
}
