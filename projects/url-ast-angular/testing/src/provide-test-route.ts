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
  NavigationStart,
  provideRouter,
  Router,
  type ActivatedRouteSnapshot,
  type Data,
  type Route,
  type UrlTree,
} from '@angular/router';
import { filter } from 'rxjs';
import { provideTypedUrls, type HrefArguments, type TypedUrl, type UrlField } from 'url-ast-angular';
import { firstSnapshot } from './first-snapshot';
import { acceptOutlets, routesOf } from './routes';
import { TestActivatedRoute } from './test-activated-route';
import { createTestRoute, TestRoute } from './test-route';

/** What a test's route has beside its values. */
export interface TestRouteOptions {
  /** The route's `data`, as its resolvers would have left it. */
  readonly data?: Data;
  /** The first navigation's `extras.state`. `Location.getState()` has it too. */
  readonly state?: object;
}

/** The routes of the last `provideTestRoute` in an injector's providers. */
const ROUTES_IN_FORCE = /* @__PURE__ */ new InjectionToken<Route[]>('TestRoutes');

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
  ...args: NoInfer<[...HrefArguments<Fields>, options?: TestRouteOptions]>
): EnvironmentProviders;
export function provideTestRoute(
  url: TypedUrl,
  values?: Record<string, unknown>,
  { data, state }: TestRouteOptions = {},
): EnvironmentProviders {
  const href = url.href(values);
  const firstUrl = href.startsWith('/') ? href : `/${href}`;
  const routes = routesOf(url, data);
  return makeEnvironmentProviders([
    provideRouter([]),
    provideTypedUrls(),
    provideLocationMocks(),
    { provide: ActivatedRoute, useFactory: () => createRoute(routes, url.urlTree(values)) },
    { provide: TestRoute, useFactory: () => createTestRoute(url, firstUrl) },
    { provide: ROUTES_IN_FORCE, useValue: routes },
    provideEnvironmentInitializer(() => {
      // Every initializer runs, but a test's provider overrides its suite's, as a story's does its project's.
      if (inject(ROUTES_IN_FORCE) === routes) startRouter(routes, firstUrl, state);
    }),
  ]);
}

function startRouter(routes: Route[], firstUrl: string, state: TestRouteOptions['state']): void {
  const router = inject(Router);
  // No route of another provider may come first, and a link may lead anywhere.
  router.resetConfig([...routes.slice(0, 1), { path: '**', children: [] }]);
  router.events.subscribe((event) => {
    if (event instanceof NavigationStart) acceptOutlets(router.config, router.parseUrl(event.url).root);
  });
  // It must see the first navigation end.
  inject(ActivatedRoute);
  inject(Location).replaceState(firstUrl, '', state);
  router.initialNavigation();
}

/** The template's route. Once a link has led elsewhere it keeps its last snapshot, as a real one does. */
function createRoute(routes: Route[], tree: UrlTree): ActivatedRoute {
  const router = inject(Router);
  let last = firstSnapshot(routes, tree);
  const readSnapshot = (): ActivatedRouteSnapshot => {
    let shown: ActivatedRouteSnapshot | undefined = router.routerState.snapshot.root;
    for (const { matcher } of routes)
      shown = shown?.children.find(({ routeConfig }) => routeConfig?.matcher === matcher);
    last = shown ?? last;
    return last;
  };
  const navigations = router.events.pipe(filter((event) => event instanceof NavigationEnd));
  navigations.subscribe(readSnapshot);
  return new TestActivatedRoute(readSnapshot, navigations);
}
