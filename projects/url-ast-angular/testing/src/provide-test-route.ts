import { Location } from '@angular/common';
import { provideLocationMocks } from '@angular/common/testing';
import {
  inject,
  InjectionToken,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  type EnvironmentProviders,
} from '@angular/core';
import {
  ActivatedRoute,
  NavigationEnd,
  provideRouter,
  Router,
  type ActivatedRouteSnapshot,
  type UrlTree,
} from '@angular/router';
import { filter } from 'rxjs';
import type { HrefArguments, TypedUrl, UrlField } from 'url-ast-angular';
import { firstSnapshot } from './first-snapshot';
import { routesOf, type RoutePair } from './routes';
import { TestActivatedRoute } from './test-activated-route';
import { createTestRoute, TestRoute } from './test-route';

/** The routes of the last `provideTestRoute` in an injector's providers. */
const ROUTES_IN_FORCE = /* @__PURE__ */ new InjectionToken<RoutePair>('TestRoutes');

/**
 * The only provider that a component on a typed route needs in a test or a story. It runs the real router on a mock
 * location, and the values are right in the component's constructor, with nothing to await first.
 * @throws `E_UNWRITABLE` for a value that `href` refuses.
 * @example
 * TestBed.configureTestingModule({ providers: [provideTestRoute(products, { category: 'lamps', page: 2 })] });
 * const fixture = TestBed.createComponent(ProductList);
 */
export function provideTestRoute<Fields extends UrlField>(
  url: TypedUrl<Fields>,
  ...values: NoInfer<HrefArguments<Fields>>
): EnvironmentProviders;
export function provideTestRoute(url: TypedUrl, values?: Record<string, unknown>): EnvironmentProviders {
  const firstUrl = String(url.urlTree(values));
  const routes = routesOf(url);
  return makeEnvironmentProviders([
    provideRouter([]),
    provideLocationMocks(),
    { provide: ActivatedRoute, useFactory: () => createRoute(routes, url.urlTree(values)) },
    { provide: TestRoute, useFactory: () => createTestRoute(url, firstUrl) },
    { provide: ROUTES_IN_FORCE, useValue: routes },
    provideEnvironmentInitializer(() => {
      // Every initializer runs, but a test's provider overrides its suite's, as a story's does its project's.
      if (inject(ROUTES_IN_FORCE) === routes) startRouter(routes, firstUrl);
    }),
  ]);
}

function startRouter([parents]: RoutePair, firstUrl: string): void {
  const router = inject(Router);
  // No route of another provider may come first, and a link may lead anywhere.
  router.resetConfig([parents, { path: '**', children: [] }]);
  // It must see the first navigation end.
  inject(ActivatedRoute);
  inject(Location).replaceState(firstUrl);
  router.initialNavigation();
}

/** The template's route. Once a link has led elsewhere it keeps its last snapshot, as a real one does. */
function createRoute(routes: RoutePair, tree: UrlTree): ActivatedRoute {
  const router = inject(Router);
  const [, own] = routes;
  let last = firstSnapshot(routes, tree);
  const readSnapshot = (): ActivatedRouteSnapshot => {
    const shown = router.routerState.snapshot.root.firstChild?.firstChild;
    if (shown && shown.routeConfig?.matcher === own.matcher) last = shown;
    return last;
  };
  const navigations = router.events.pipe(filter((event) => event instanceof NavigationEnd));
  navigations.subscribe(readSnapshot);
  return new TestActivatedRoute(readSnapshot, navigations);
}
