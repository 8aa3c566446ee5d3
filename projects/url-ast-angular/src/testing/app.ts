import { Location } from '@angular/common';
import { provideLocationMocks } from '@angular/common/testing';
import { ApplicationRef, Component, effect, inject, Injector, type Signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NavigationStart, provideRouter, Router, RouterOutlet, type Routes } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';

let pages = 0;

/** Waits for real timers. */
export const sleep = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

/** A routed component that shows its name, and keeps what `setup` gives in each construction. */
export function page<T>(name = 'page', setup?: () => T) {
  class Page {
    static built = 0;
    static last: T;
    static injector: Injector;
    constructor() {
      Page.built++;
      Page.injector = inject(Injector);
      Page.last = setup?.();
    }
  }
  const template = `${name} <router-outlet /><router-outlet name="side" />`;
  return Component({ selector: `test-page-${pages++}`, imports: [RouterOutlet], template })(Page) as typeof Page;
}

/** Starts the real router on the routes, with `404` and `**` pages after them. */
export async function startApp(routes: Routes, { url = '', features = [], providers = [] } = {}) {
  const all = [...routes, { path: '404', component: page('404') }, { path: '**', component: page('wildcard') }];
  TestBed.configureTestingModule({ providers: [provideRouter(all, ...features), provideLocationMocks(), providers] });
  const harness = await RouterTestingHarness.create();
  const router = TestBed.inject(Router);
  const location = TestBed.inject(Location);
  router.setUpLocationChangeListener();
  const navigations: string[] = [];
  router.events.subscribe((event) => event instanceof NavigationStart && navigations.push(event.url));

  const stable = async () => {
    await TestBed.inject(ApplicationRef).whenStable();
    harness.detectChanges();
  };
  const shown = () => harness.fixture.nativeElement.textContent.trim();
  /** Navigates, and gives the names of the pages then shown. */
  const go = async (target: string, extras?) => {
    await router.navigateByUrl(target, extras);
    await stable();
    return shown();
  };
  const travel = async (steps: number) => {
    location.historyGo(steps);
    await sleep();
    await stable();
  };
  if (url) await go(url);
  navigations.length = 0;
  return { harness, router, location, navigations, go, stable, shown, travel };
}

/** Every value that an effect sees in the signal. Call it in an injection context. */
export function record<T>(signal: Signal<T>) {
  const seen: T[] = [];
  effect(() => void seen.push(signal()));
  return seen;
}

/** A resolver that, once `hold` was called, waits for `open`. */
export function gate() {
  let held: Promise<void> | undefined;
  let release: () => void;
  return {
    resolver: () => held ?? true,
    hold: () => void (held = new Promise((resolve) => (release = resolve))),
    open: () => {
      held = undefined;
      release();
    },
  };
}
