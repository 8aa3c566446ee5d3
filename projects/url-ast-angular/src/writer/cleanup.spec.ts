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
import { watchSubscriptions } from '../fixtures/subscriptions';

afterEach(() => jest.useRealTimers());

it('piles up no subscription and leaves no timer over a hundred navigations', async () => {
  const shop = typedUrl('shop/:id.int?q');
  const Shop = page('shop', () => {
    injectRoute(shop, { debounce: 60_000 }).query.q.set('pending');
    return [injectMatch(shop), routeParam('id'), params(), queryParams(), fragment(), url()].map((signal) => signal());
  });
  const { router, location } = await startApp([toRoute(shop, { component: Shop }, { fallback: '/404' })], {
    url: '/404',
  });
  const subscriptions = watchSubscriptions({
    events: router.events,
    query: router.routerState.root.queryParams,
    location,
  });
  jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
  const visitAndLeave = async (id: number) => {
    await router.navigateByUrl(`/shop/${id}`);
    await router.navigateByUrl('/shop/x');
  };
  // Long enough for change detection, and far short of the debounce.
  const settle = () => jest.advanceTimersByTimeAsync(100);

  // What the library takes once for the whole app is no leak, so the first visit sets the mark.
  await visitAndLeave(1);
  await settle();
  const afterOneVisit = subscriptions.live();
  expect(subscriptions.everMade()).toBeGreaterThan(0);
  for (let id = 2; id <= 50; id++) await visitAndLeave(id);
  await settle();

  expect(Shop.built).toBe(50);
  expect(subscriptions.live()).toEqual(afterOneVisit);
  expect(jest.getTimerCount()).toBe(0);
});
