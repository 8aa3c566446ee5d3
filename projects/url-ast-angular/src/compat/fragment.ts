import { computed, linkedSignal, type Injector, type WritableSignal } from '@angular/core';
import { Router, type ActivatedRoute } from '@angular/router';
import { ownerOf } from '../platform/injector';
import { typedUrl } from '../route/declare';
import { injectRoute } from '../signals/inject-route';
import { routeStateOf } from '../state/route-state';
import { writable } from '../state/writable';
import { followRouteOrStub, stubOf } from './route-or-stub';
import type { RouteSignalOptions } from './signal-options';

/** The options of `fragment`. */
export interface FragmentOptions extends RouteSignalOptions<string | null> {
  /** `false` makes each write add a history entry. By default it replaces the current one. */
  readonly replaceUrl?: boolean;
}

/**
 * The fragment as text, or `null`. Writing it keeps the rest of the URL, and `null` or `''` removes it.
 * @example
 * readonly section = fragment(); // this.section.set('reviews')
 */
export function fragment(options: FragmentOptions = {}): WritableSignal<string | null> {
  const injector = ownerOf(options, fragment);
  const stub = stubOf(injector);
  if (stub) return stubbedFragment(stub, injector, options);

  const history = options.replaceUrl === false ? 'push' : 'replace';
  const route = injectRoute(typedUrl('#fragment'), { injector, ...(options.replaceUrl !== undefined && { history }) });
  const state = routeStateOf(injector);
  // Like the other signals by key, it does not read the address bar before the first page. It does show a write.
  const isOnlyInBar = (): boolean =>
    state.root() !== state.routersRoot() && route.fragment() === route.values().fragment;
  return writable(
    computed(() => (isOnlyInBar() ? null : (route.fragment() ?? null)), options),
    (value) => route.patch({ fragment: value }),
  );
}

/** A stub has no URL to write to. The signal keeps the value, and a mocked `Router` hears of it. */
function stubbedFragment(
  stub: ActivatedRoute,
  injector: Injector,
  options: FragmentOptions,
): WritableSignal<string | null> {
  const route = followRouteOrStub(injector);
  const value = linkedSignal(computed(() => route().fragment || null));
  return writable(computed(value, options), (written) => {
    value.set(written || null);
    const router: Partial<Router> | null = injector.get(Router, null);
    return router?.navigate?.([], {
      relativeTo: stub,
      fragment: written || undefined,
      queryParamsHandling: 'preserve',
      replaceUrl: options.replaceUrl ?? true,
    });
  });
}
