import { addTo, unique } from '../collections';
import type { Pattern } from '../core';
import { follow, withParams } from '../routes/follow';
import type { HostFinder, Hosts } from '../routes/hosts';
import { isWildcard, lineageOf, PRIMARY, stepsTo, type AppRoute, type Redirect, type Step } from '../routes/route';
import { examplesOf } from '../routes/route-path';
import { isNullish } from '../values/operators';
import { InjectedRoute } from '../values/router-values';
import { hasHole, untagged } from '../values/text';
import { isCertain, optionsOf, type Unknown, type Value } from '../values/value';
import { fromRoot, judgePath, openEnded, type Served, type Verdict } from './judge-path';
import { spellPath, Target, type TargetParts } from '../targets/target';

/** What the judge knows of an app. */
export interface Setting {
  readonly root: readonly AppRoute[];
  readonly routes: readonly AppRoute[];
  readonly hosts: HostFinder;
  /** Whether something else serves a path. */
  readonly isServedElsewhere: (path: string) => boolean;
  readonly hasOwnSerializer: boolean;
  readonly hasOwnUrlHandling: boolean;
}

const SERVED: Verdict = { kind: 'served' };
const MEANT_FOR_WILDCARD = ['404', 'not-found', '**'];

const unchecked = (reason: string): Verdict => ({ kind: 'unchecked', reason });

/** Tells whether links and redirects lead to a route. It calls one dead only where every reading of it is. */
export class Judge {
  private readonly holders = new Map<Pattern, AppRoute[]>();
  private readonly outletTables = new Map<string, (readonly AppRoute[])[]>();
  private readonly hasUnreadRoutes: boolean;

  constructor(private readonly setting: Setting) {
    for (const route of setting.routes) {
      if (route.path.template) addTo(this.holders, route.path.template.pattern, route);
      if (route.outlet !== PRIMARY) addTo(this.outletTables, route.outlet, route.parent?.children ?? setting.root);
    }
    this.hasUnreadRoutes = setting.routes.some(({ path }) => path.doubt);
  }

  /** The verdict on a link. */
  ofLink(targets: Value): Verdict {
    return this.ofEach(targets, (parts) => {
      const { start } = parts;
      if (!start) return this.ofTarget(parts, []);
      if (start instanceof InjectedRoute) return this.onHosts(parts, this.setting.hosts.hostsOf(start), 0);
      // With no route of its own, a template is active by the URL, and so starts at the root.
      const routes = this.holders.get(start);
      if (routes) return this.onHosts(parts, { routes, isComplete: true }, start.parts.length);
      return this.onHosts(parts, { routes: [undefined], isComplete: !start.parts.length }, 0);
    });
  }

  /** The verdict on a redirect, given each of its mounts. */
  ofRedirect(mounts: readonly AppRoute[]): Verdict {
    return best(
      mounts.map((route) => this.ofEach(route.redirect?.targets, (parts) => this.ofRedirectTo(parts, route))),
    );
  }

  private ofEach(targets: Value, judge: (parts: TargetParts) => Verdict): Verdict {
    const options = optionsOf(targets).filter((option) => !isNullish(option));
    const verdicts = options.map((option) => {
      if (!(option instanceof Target)) return unchecked((option as Unknown).explanation);
      return option.parts.needsNoRoute ? SERVED : judge(option.parts);
    });
    const dead = verdicts.find(({ kind }) => kind === 'dead');
    if (dead && (isCertain(targets) || verdicts.every(({ kind }) => kind === 'dead'))) return dead;
    const doubtful = verdicts.find(({ kind }) => kind === 'unchecked');
    if (doubtful) return doubtful;
    if (dead) return unchecked(`it has several possible values, and ${dead.url}, which may never occur, has no route`);
    return verdicts.find((verdict) => verdict.kind === 'served' && verdict.translatedRoute) ?? verdicts[0] ?? SERVED;
  }

  /** A target that starts at the end of some routes, less some of their steps. */
  private onHosts(parts: TargetParts, { routes, isComplete }: Hosts, stepsLess: number): Verdict {
    const verdicts: Verdict[] = [];
    for (const route of routes) {
      const steps = stepsTo(route);
      const above = steps?.slice(0, Math.max(0, steps.length - stepsLess));
      const isInOutlet = lineageOf(route).some(({ outlet }) => outlet !== PRIMARY);
      verdicts.push(
        above && !isInOutlet
          ? this.below(above, parts)
          : unchecked('it is relative to an outlet, or to a path that is unknown'),
      );
      // One route that serves it settles the matter, and a shared component may have hundreds.
      if (verdicts.at(-1)?.kind === 'served') break;
    }
    const verdict = verdicts.length > 0 ? best(verdicts) : undefined;
    const isOpen = !verdict || (verdict.kind === 'dead' && !isComplete);
    return isOpen ? unchecked('it is relative, and not all the routes that it starts from are known') : verdict;
  }

  private below(steps: readonly Step[], parts: TargetParts): Verdict {
    if (steps.some(({ isCatchAll }) => isCatchAll)) return unchecked('it is relative to a catch-all');
    const { stepsUp = 0 } = parts;
    return best(
      examplesOf(steps).map((base) =>
        stepsUp > base.length
          ? unchecked('it goes up past the root')
          : this.ofTarget(parts, base.slice(0, base.length - stepsUp)),
      ),
    );
  }

  private ofTarget(parts: TargetParts, base: readonly string[]): Verdict {
    const segments = [...base, ...parts.segments];
    const { root, isServedElsewhere, hasOwnSerializer, hasOwnUrlHandling } = this.setting;
    const own = parts.segments.filter((segment) => !hasHole(segment)).map(untagged);
    const isMeantSo =
      own.length === 1 && MEANT_FOR_WILDCARD.includes(own[0] as string) && !hasHole(segments.at(-1) ?? '');
    if (isMeantSo || isServedElsewhere(spellPath(segments))) return SERVED;

    const outlets = [...(parts.outlets ?? [])].map(([name, path]) => this.inOutlet(name, path));
    // Beside an outlet, the path may be only the part of the URL that holds it.
    const ofPath = judgePath(outlets.length > 0 ? openEnded(segments) : segments, parts, fromRoot(root));
    const verdict = [ofPath, ...outlets].find(({ kind }) => kind !== 'served') ?? ofPath;
    if (verdict.kind !== 'dead') return verdict;
    if (root.length === 0) return unchecked('no routes were found');
    if (hasOwnUrlHandling) return unchecked(`the app's UrlHandlingStrategy may leave ${verdict.url} to something else`);
    return hasOwnSerializer && parts.isParsed
      ? unchecked(`the app's UrlSerializer may change ${verdict.url}`)
      : verdict;
  }

  /** Which page holds an outlet depends on the URL at the time, so every table with routes for it is tried. */
  private inOutlet(outlet: string, segments: readonly string[]): Verdict {
    const tables = unique(this.outletTables.get(outlet) ?? [[]]);
    const verdict = best(
      tables.map((table) => judgePath(segments, {}, (path) => follow(this.setting.root, path, { table, outlet }))),
    );
    const url = `/(${outlet}:${spellPath(segments).slice(1)})`;
    if (verdict.kind === 'dead' && this.hasUnreadRoutes)
      return unchecked(`a route that could not be read may serve ${url}`);
    return { ...verdict, url };
  }

  private ofRedirectTo(given: TargetParts, route: AppRoute): Verdict {
    const { kind } = route.redirect as Redirect;
    const parts = { ...given, segments: withParams(given.segments) };
    if (kind === 'template') {
      return this.onHosts(parts, { routes: [route], isComplete: true }, route.path.template?.pattern.parts.length ?? 0);
    }
    if (!parts.isRelativeText) return this.ofLink(new Target(parts));
    if (route.outlet !== PRIMARY) return this.inOutlet(route.outlet, parts.segments);

    const ofTarget = this.onHosts(parts, { routes: [route.parent], isComplete: true }, 0);
    return kind === 'text' && !isWildcard(route) ? this.inItsTable(route, parts, ofTarget) : ofTarget;
  }

  /** When a relative redirect fails, the router goes on to later routes. It follows no second one in the same table. */
  private inItsTable(route: AppRoute, { segments }: TargetParts, ofTarget: Verdict): Verdict {
    const steps = stepsTo(route);
    if (!steps || ofTarget.kind === 'unchecked' || ofTarget.url === undefined) return ofTarget;
    const ofSource = this.below(steps, { segments: [] });
    const fails = ofSource.kind === 'dead' || (ofSource.kind === 'served' && !findsPage(ofSource, route));
    if (ofTarget.kind === 'served') {
      const redirects = ofTarget.trails?.map((trail) => trail[lineageOf(route).length - 1]);
      const isSecondRedirect = fails && redirects?.every((next) => next?.redirect && next.parent === route.parent);
      return isSecondRedirect
        ? { kind: 'dead', url: ofTarget.url, reachesWildcard: false, redirects: new Set(), isSecondRedirect }
        : ofTarget;
    }
    if (!fails) return ofSource;
    // Unless it must match in full, it carries the rest of a URL along.
    const ofLonger = this.onHosts({ segments: openEnded(segments) }, { routes: [route.parent], isComplete: true }, 0);
    return route.isFull || ofLonger.kind === 'dead' ? ofTarget : unchecked(`${ofTarget.url} has routes only below it`);
  }
}

/** Whether the URL of a redirect shows a page. After a failed one, the router is also content with `**`, or with its parent alone. */
function findsPage({ trails = [] }: Served, redirect: AppRoute): boolean {
  const above = lineageOf(redirect.parent);
  return trails.some((trail) => !trail.some(isWildcard) && trail.some((route) => !above.includes(route)));
}

/** Of the verdicts on the places that a link may start from, the kindest. The app may show it in just that one. */
function best(verdicts: readonly Verdict[]): Verdict {
  const ofKind = (kind: Verdict['kind']): Verdict | undefined => verdicts.find((verdict) => verdict.kind === kind);
  return ofKind('served') ?? ofKind('unchecked') ?? ofKind('dead') ?? SERVED;
}
