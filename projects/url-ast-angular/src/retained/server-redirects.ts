import type { Route, Routes } from '@angular/router';
import { firstValueFrom, isObservable } from 'rxjs';
import { leftToRouter } from '../platform/left-to-router';

type LoadChildren = NonNullable<Route['loadChildren']>;

/**
 * The server's engine answers a string `redirectTo` before the app runs, and so without the retained keys. This makes
 * each a function, also in lazy code, unless that is an `NgModule`. It changes the router's own copies of the routes.
 */
export function leaveRedirectsToRouter(routes: Routes): void {
  for (const route of routes) Object.assign(route, withoutStringRedirects(route));
}

function withoutStringRedirects(route: Route): Route {
  const { redirectTo, children, loadChildren } = route;
  return {
    ...route,
    ...(typeof redirectTo === 'string' && { redirectTo: leftToRouter(redirectTo) }),
    ...(children && { children: children.map(withoutStringRedirects) }),
    ...(loadChildren && { loadChildren: () => loadWithoutStringRedirects(loadChildren) }),
  };
}

async function loadWithoutStringRedirects(load: LoadChildren): Promise<Routes> {
  const result: unknown = load();
  const loaded: unknown = await (isObservable(result) ? firstValueFrom(result) : result);
  const routesOrModule = (loaded as { default?: unknown }).default ?? loaded;
  return Array.isArray(routesOrModule) ? (routesOrModule as Routes).map(withoutStringRedirects) : (loaded as Routes);
}
