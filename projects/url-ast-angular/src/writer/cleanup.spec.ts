import { Location } from '@angular/common';
import { TestBed } from '@angular/core/testing';
import {
  fragment,
  injectMatch,
  injectRoute,
  params,
  queryParams,
  routeParam,
  toRoute,
  typedUrl,
  url,
} from 'url-ast-angular';
import { page, startApp } from '../fixtures/app';

afterEach(() => jest.useRealTimers());

it('leaves no subscription or timer after 10,000 navigations', async () => {
  const shop = typedUrl('shop/:id.int?q');
  const Shop = page('shop', () => {
    injectRoute(shop, { debounce: 60_000 }).query.q.set('pending');
    return [injectMatch(shop), routeParam('id'), params(), queryParams(), fragment(), url()].map((signal) => signal());
  });
  const { router } = await startApp([toRoute(shop, { component: Shop }, { fallback: '/404' })], { url: '/404' });
  const subjects = [router.events, router.routerState.root.queryParams, TestBed.inject(Location)._subject];
  const subscribers = () => subjects.map(({ observers }) => observers.length);
  const before = subscribers();

  // The router throws an error for each route that it passes over, and their stack traces would take most of the time.
  jest.replaceProperty(Error, 'stackTraceLimit', 0);
  jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
  await router.navigateByUrl('/shop/0');
  expect(subscribers()).not.toEqual(before);
  for (let n = 1; n < 10_000; n++) await router.navigateByUrl(n % 2 ? '/shop/x' : `/shop/${n}`);
  // Long enough for change detection, and far short of the debounce.
  await jest.advanceTimersByTimeAsync(100);

  expect([Shop.built, subscribers(), jest.getTimerCount()]).toEqual([5_000, before, 0]);
}, 120_000);
