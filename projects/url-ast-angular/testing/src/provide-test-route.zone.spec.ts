import { Component, provideZoneChangeDetection } from '@angular/core';
import { fakeAsync, flushMicrotasks, tick } from '@angular/core/testing';
import { bootstrapApplication } from '@angular/platform-browser';
import { injectRoute, typedUrl } from 'url-ast-angular';
import { provideTestRoute, TestRoute } from 'url-ast-angular/testing';
import { mount } from './fixtures/mount';

const shop = typedUrl('shop/:category?page.int=1&q');
const start = () =>
  mount(provideTestRoute(shop, { category: 'lamps', page: 2 }), () => injectRoute(shop, { debounce: { q: 300 } }));

describe('in fakeAsync', () => {
  it('writes after a tick, and sets with microtasks alone', fakeAsync(() => {
    const { made, route } = start();
    made.query.page.update((page) => page + 1);
    tick();
    expect(route.url()).toBe('/shop/lamps?page=3');
    void route.set({ category: 'rugs' });
    flushMicrotasks();
    expect(made.values()).toEqual({ category: 'rugs', page: 3 });
  }));

  it('waits for a debounce', fakeAsync(() => {
    const { made, route } = start();
    made.query.q.set('oak');
    tick(299);
    expect(route.url()).toBe('/shop/lamps?page=2');
    tick(1);
    expect(route.url()).toBe('/shop/lamps?page=2&q=oak');
  }));
});

describe('in fakeAsync, with a component from beforeEach', () => {
  let mounted: ReturnType<typeof start>;
  beforeEach(() => {
    mounted = start();
  });

  it('sets', fakeAsync(() => {
    void mounted.route.set({ page: 3 });
    tick();
    expect(mounted.made.query.page()).toBe(3);
  }));

  it('writes', fakeAsync(() => {
    mounted.made.query.page.set(3);
    tick();
    expect(mounted.route.url()).toBe('/shop/lamps?page=3');
  }));
});

it('is stable only once a debounced write has landed', async () => {
  const { made, route, stable } = start();
  made.query.q.set('oak');
  await stable();
  expect(route.url()).toBe('/shop/lamps?page=2&q=oak');
});

it('works in a bootstrapped app, as a story is, and leaves the address bar alone', async () => {
  @Component({ selector: 'test-story', template: '{{ page() }}' })
  class Story {
    readonly page = injectRoute(shop).query.page;
  }
  // Angular says that it runs in development mode.
  jest.spyOn(console, 'log').mockImplementation();
  const host = document.body.appendChild(document.createElement('test-story'));
  const providers = [provideZoneChangeDetection(), provideTestRoute(shop, { category: 'lamps', page: 2 })];
  const app = await bootstrapApplication(Story, { providers });
  expect(host.textContent).toBe('2');

  app.components[0].instance.page.set(3);
  await app.whenStable();
  expect(app.injector.get(TestRoute).url()).toBe('/shop/lamps?page=3');
  expect(location.pathname).toBe('/');
  app.destroy();
});
