import type TS from 'typescript';
import { addTo } from './collections';
import { createScope } from './evaluation/evaluate';
import type { Scope } from './evaluation/scope';
import { findLinks, outermost } from './links/find-links';
import { Judge } from './links/judge';
import { judgeRedirect } from './links/judge-redirect';
import type { Link } from './links/link';
import type { Verdict } from './links/verdict';
import { HostFinder } from './routes/hosts';
import { RouteReader } from './routes/read-routes';
import { findRoot } from './routes/root';
import { MISSING_PROVIDERS } from './routes/providers';
import { isStandIn, withDescendants, type AppRoute, type Redirect } from './routes/route';
import type { Problem } from './site';
import { createProgram } from './source/program';
import { Source } from './source/source';
import { Components } from './templates/components';
import { findApp, type AppChoice, type AppLocation } from './workspace/find-app';
import { readTsconfig, type Tsconfig } from './workspace/read-tsconfig';

/** What to analyse, and what the source alone does not tell. */
export interface AnalysisOptions extends AppChoice {
  readonly prefixPipes?: readonly string[];
  /** Whether something else serves a path. */
  readonly isServedElsewhere?: (path: string) => boolean;
  /** Files to read beside those that the app uses. */
  readonly moreFiles?: readonly string[];
  readonly onProgress?: (step: string) => void;
}

/** A link or a redirect, with where it leads. */
export interface JudgedLink extends Link {
  readonly verdict: Verdict;
  /** For a redirect, its route in each mount. */
  readonly mounts?: readonly AppRoute[];
}

/** An app's routes and links. */
export interface Analysis {
  readonly app: AppLocation;
  readonly tsconfig: Tsconfig;
  /** The root's table. */
  readonly root: readonly AppRoute[];
  /** Every route in each of its mounts, each before its children. */
  readonly routes: readonly AppRoute[];
  readonly links: readonly JudgedLink[];
  readonly components: Components;
  readonly hosts: HostFinder;
  readonly judge: Judge;
  /** Evaluates any expression of the app. */
  readonly scope: Scope;
  readonly problems: readonly Problem[];
}

/**
 * Reads an app's source, and runs none of it. `useCompilers` must come first.
 * @throws `CannotRun` if the options name no app.
 */
export function analyse(options: AnalysisOptions): Analysis {
  const { prefixPipes = [], isServedElsewhere = () => false, moreFiles = [], onProgress } = options;
  const counter = (things: string): (() => void) => {
    let count = 0;
    return () => onProgress?.(`Reading ${things}: ${++count}`);
  };
  const app = findApp(options);
  const tsconfig = readTsconfig(app.tsconfig);
  const rootFiles = [...tsconfig.rootFiles, ...moreFiles];
  const program = createProgram({ ...tsconfig, rootFiles }, app.replacements, counter('files'));
  onProgress?.('Following imports');
  const source = new Source(program);
  const scope = createScope(source, prefixPipes);
  const components = new Components(scope, counter('templates'));

  onProgress?.('Checking routes and links');
  const start = findRoot(scope);
  const root = new RouteReader(scope).read(start.routes, source.files[0] as TS.SourceFile);
  const routes = withDescendants(root);
  if (root.every(isStandIn)) source.report({ file: tsconfig.path, line: 1 }, 'No routes were found in these files.');
  const hosts = new HostFinder(source, components, routes, start.components);
  const judge = new Judge({
    root,
    routes,
    hosts,
    isServedElsewhere,
    hasProvider: source.callsOf('provideTypedUrls').length > 0,
    hasOwnSerializer: source.providersOf('UrlSerializer').length > 0,
    hasOwnUrlHandling: source.providersOf('UrlHandlingStrategy').length > 0,
  });
  const links = findLinks(scope, components).map((link) => ({ ...link, verdict: judge.ofLink(link.targets) }));
  const all = outermost([...links, ...redirectsAmong(routes, judge)]);
  reportMissingModules(routes, all, source);
  const problems = [...tsconfig.problems, ...source.problems];
  return { app, tsconfig, root, routes, links: all, components, hosts, judge, scope, problems };
}

/** A missing module matters only where a link has no other route, or a lazy table nothing else. */
function reportMissingModules(routes: readonly AppRoute[], links: readonly JudgedLink[], source: Source): void {
  const hopedFor = links.flatMap(({ verdict }) => (verdict.kind === 'unchecked' && verdict.route) || []);
  const alone = routes.filter(({ parent }) => parent?.children.every(isStandIn));
  for (const { path, site } of [...hopedFor, ...alone]) {
    if (path.doubt === MISSING_PROVIDERS)
      source.report(site, 'The app seems to have routes in this, but its import was not found.');
  }
}

/** A redirect is one link, however often its table is mounted. One that a function makes is a link for each target. */
function redirectsAmong(routes: readonly AppRoute[], judge: Judge): JudgedLink[] {
  const byRedirect = new Map<object, AppRoute[]>();
  for (const route of routes) if (route.redirect) addTo(byRedirect, route.definition, route);
  return [...byRedirect.values()].map((mounts) => {
    const { node, redirect } = mounts[0] as AppRoute;
    const { site, targets, values } = redirect as Redirect;
    return { site, node, isInTemplate: false, values, targets, mounts, verdict: judgeRedirect(mounts, judge) };
  });
}
