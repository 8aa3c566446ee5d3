import type { Route, Routes } from '@angular/router';
import { leftToRouter } from '../platform/left-to-router';
import { mapLazyRoutes } from '../platform/map-lazy-routes';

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
    ...(loadChildren && { loadChildren: mapLazyRoutes(loadChildren, (routes) => routes.map(withoutStringRedirects)) }),
  };
}
