// Only the server's bundle holds this file.
import { RESPONSE_INIT, type Injector } from '@angular/core';
import {
  NavigationEnd,
  NavigationStart,
  Router,
  type ActivatedRouteSnapshot,
  type Route,
  type Routes,
} from '@angular/router';
import { withDescendants } from '../reading/route-tree';
import { isWildcard } from '../reading/route-template';
import { isFinal } from '../platform/navigation-events';
import { permanentStep, redirectLogOf } from '../platform/redirect-log';
import { setNotFound } from '../platform/server-response';
import { refusalsOf } from '../route/refused-urls';
import { childrenOf } from '../platform/loaded-routes';
import type { Tidier } from './tidier';

/** Makes tidying a permanent redirect, and gives a refused URL the status 404. It waits for the page, since a redirect would carry that. */
export function setStatuses(injector: Injector, tidier: Tidier): { onUrlKept(): void } | undefined {
  const response = injector.get(RESPONSE_INIT, null);
  if (!response) return undefined;
  const router = injector.get(Router);
  let isUrlKept = false;
  let takeBack: (() => void) | undefined;

  const isRefused = (): boolean =>
    isUrlKept ||
    withDescendants(router.routerState.snapshot.root).some(
      (shown) => isWildcard(shown.routeConfig) && wasRefused(shown, router.config),
    );

  const onStart = (): void => {
    // A page may go on to another, once it has arrived.
    takeBack?.();
    const step = tidier.stepInFlight();
    if (step) redirects?.add(permanentStep(step.from, step.target));
  };

  const onArrival = (): void => {
    const before = response.status;
    if (before === undefined && isRefused()) setNotFound(injector);
    const ours = response.status;
    takeBack = () => {
      if (response.status === ours) response.status = before;
    };
  };

  router.events.subscribe((event) => {
    if (event instanceof NavigationStart) onStart();
    if (event instanceof NavigationEnd) onArrival();
    if (isFinal(event)) isUrlKept = false;
  });
  // It hears of each event after this does, so a redirect has the last word.
  const redirects = redirectLogOf(injector);
  return {
    onUrlKept() {
      isUrlKept = true;
    },
  };
}

/**
 * Whether a `**` shows a URL that was meant for a typed route. That takes a word which is not the `**`'s too, in the
 * template or in a plain parent: `:year.int` says nothing about `/about`.
 */
function wasRefused({ url, pathFromRoot }: ActivatedRouteSnapshot, config: Routes): boolean {
  const hasOwnWord = (parent: Route): boolean =>
    /(^|\/)[^:]/.test(parent.path ?? '') && !pathFromRoot.some(({ routeConfig }) => routeConfig === parent);
  return refusalsOf(url).some(({ route, hasLiteral }) => hasLiteral || parentsOf(route, config)?.some(hasOwnWord));
}

function parentsOf(route: Route, table: Routes): Route[] | undefined {
  if (table.includes(route)) return [];
  for (const parent of table) {
    const below = parentsOf(route, childrenOf(parent) ?? []);
    if (below) return [parent, ...below];
  }
  return undefined;
}
