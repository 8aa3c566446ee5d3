import { addTo, unique } from '../collections';
import type { Pattern } from '../core';
import { follow } from '../routes/follow';
import type { HostFinder, Hosts } from '../routes/hosts';
import { lineageOf, pathOf, PRIMARY, stepsTo, type AppRoute, type Step } from '../routes/route';
import { examplesOf } from '../routes/route-path';
import { cleanPathsOf } from '../routes/tidy';
import { openEnded, spellPath, Target, type TargetParts } from '../targets/target';
import { isNullish } from '../values/operators';
import { InjectedRoute } from '../values/router-values';
import { hasHole, untagged } from '../values/text';
import { isCertain, optionsOf, type Unknown, type Value } from '../values/value';
import { judgePath } from './judge-path';
import { badQueryOn } from './judge-query';
import { isWellServed, kindest, SERVED, unchecked, type Dead, type Verdict } from './verdict';

/** What the judge knows of an app. */
export interface Setting {
  readonly root: readonly AppRoute[];
  readonly routes: readonly AppRoute[];
  readonly hosts: HostFinder;
  /** Whether something else serves a path. */
  readonly isServedElsewhere: (path: string) => boolean;
  /** Whether it has `provideTypedUrls`, which drops empty segments and tidies paths. */
  readonly hasProvider: boolean;
  readonly hasOwnSerializer: boolean;
  readonly hasOwnUrlHandling: boolean;
}

const MEANT_FOR_WILDCARD = ['404', 'not-found', '**'];

/** Tells whether links lead to a route. It calls one dead only where every reading of it is. */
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
      if (start instanceof InjectedRoute) return this.onHosts(parts, this.setting.hosts.hostsOf(start));
      // With no route of its own, a template is active by the URL, and so starts at the root.
      const routes = this.holders.get(start);
      if (routes) return this.onHosts(parts, { routes, isComplete: true }, start.parts.length);
      return this.onHosts(parts, { routes: [undefined], isComplete: !start.parts.length });
    });
  }

  /** The verdict on all the targets that something may have, given a way to judge one. */
  ofEach(targets: Value, judge: (parts: TargetParts) => Verdict): Verdict {
    const options = optionsOf(targets).filter((option) => !isNullish(option));
    const verdicts = options.map((option) => {
      if (!(option instanceof Target)) return unchecked((option as Unknown).explanation);
      return option.parts.needsNoRoute ? this.onOwnPage(option.parts) : judge(option.parts);
    });
    const dead = verdicts.find(({ kind }) => kind === 'dead');
    if (dead && (isCertain(targets) || verdicts.every(({ kind }) => kind === 'dead'))) return dead;
    const doubtful = verdicts.find(({ kind }) => kind === 'unchecked');
    if (doubtful) return doubtful;
    if (dead) return unchecked(`it has several possible values, and ${dead.url}, which may never occur, has no route`);
    const served = verdicts.filter((verdict) => verdict.kind === 'served');
    const mayBlameQuery = isCertain(targets) || served.every(({ badQuery }) => badQuery);
    const sure = mayBlameQuery ? served : served.map((verdict) => ({ ...verdict, badQuery: undefined }));
    return (
      sure.find(({ badQuery }) => badQuery) ??
      sure.find((one) => one.tidiedTo ?? one.translatedRoute) ??
      sure[0] ??
      SERVED
    );
  }

  /** A target that starts at the end of some routes, less some of their steps. */
  onHosts(parts: TargetParts, { routes, isComplete }: Hosts, stepsLess = 0): Verdict {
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
      if (isWellServed(verdicts.at(-1))) break;
    }
    const verdict = verdicts.length > 0 ? kindest(verdicts) : undefined;
    const isOpen = !verdict || (verdict.kind === 'dead' && !isComplete);
    if (isOpen) return unchecked('it is relative, and not all the routes that it starts from are known');
    return verdict.kind === 'served' && !isComplete ? { ...verdict, badQuery: undefined } : verdict;
  }

  /** A link that only changes the query. */
  private onOwnPage({ start, query }: TargetParts): Verdict {
    if (!(start instanceof InjectedRoute) || isNullish(query)) return SERVED;
    const { routes, isComplete } = this.setting.hosts.hostsOf(start);
    const badQuery = isComplete ? badQueryOn(routes.map(lineageOf), query) : undefined;
    return { kind: 'served', url: (routes[0] && pathOf(routes[0])) ?? undefined, badQuery };
  }

  private below(steps: readonly Step[], parts: TargetParts): Verdict {
    if (steps.some(({ isCatchAll }) => isCatchAll)) return unchecked('it is relative to a catch-all');
    const { stepsUp = 0 } = parts;
    return kindest(
      examplesOf(steps).map((base) =>
        stepsUp > base.length
          ? unchecked('it goes up past the root')
          : this.ofTarget(parts, base.slice(0, base.length - stepsUp)),
      ),
    );
  }

  private ofTarget(parts: TargetParts, base: readonly string[]): Verdict {
    const { isServedElsewhere, hasProvider } = this.setting;
    const segments = [...base, ...parts.segments].filter(
      (segment) => segment !== '' || !(hasProvider && parts.isParsed),
    );
    const own = parts.segments.filter((segment) => !hasHole(segment)).map(untagged);
    const isMeantSo =
      own.length === 1 && MEANT_FOR_WILDCARD.includes(own[0] as string) && !hasHole(segments.at(-1) ?? '');
    if (isMeantSo || isServedElsewhere(spellPath(segments))) return SERVED;

    const outlets = [...(parts.outlets ?? [])].map(([name, path]) => this.inOutlet(name, path));
    // Beside an outlet, the path may be only the part of the URL that holds it.
    const ofPath = this.ofPath(outlets.length > 0 ? openEnded(segments) : segments, parts);
    const verdict = [ofPath, ...outlets].find(({ kind }) => kind !== 'served') ?? ofPath;
    return verdict.kind === 'dead' ? this.unlessInDoubt(verdict, parts) : verdict;
  }

  private ofPath(segments: readonly string[], parts: TargetParts): Verdict {
    const { root, routes, hasProvider } = this.setting;
    const judge = (path: readonly string[]): Verdict => judgePath(path, parts, (one) => follow(root, one));
    const verdict = judge(segments);
    const [clean, other] = verdict.kind === 'dead' && hasProvider ? cleanPathsOf(routes, segments) : [];
    const ofClean = clean && !other ? judge(clean) : verdict;
    if (ofClean.kind === 'dead') return verdict;
    return ofClean.kind === 'served' && clean ? { ...ofClean, url: verdict.url, tidiedTo: ofClean.url } : ofClean;
  }

  private unlessInDoubt(verdict: Dead, parts: TargetParts): Verdict {
    const { root, hasOwnSerializer, hasOwnUrlHandling } = this.setting;
    if (root.length === 0) return unchecked('no routes were found');
    if (hasOwnUrlHandling) return unchecked(`the app's UrlHandlingStrategy may leave ${verdict.url} to something else`);
    return hasOwnSerializer && parts.isParsed
      ? unchecked(`the app's UrlSerializer may change ${verdict.url}`)
      : verdict;
  }

  /** Which page holds an outlet depends on the URL at the time, so every table with routes for it is tried. */
  inOutlet(outlet: string, segments: readonly string[]): Verdict {
    const tables = unique(this.outletTables.get(outlet) ?? [[]]);
    const verdict = kindest(
      tables.map((table) => judgePath(segments, {}, (path) => follow(this.setting.root, path, { table, outlet }))),
    );
    const url = `/(${outlet}:${spellPath(segments).slice(1)})`;
    if (verdict.kind === 'dead' && this.hasUnreadRoutes)
      return unchecked(`a route that could not be read may serve ${url}`);
    return { ...verdict, url };
  }
}
