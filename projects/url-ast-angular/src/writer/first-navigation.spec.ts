import { BrowserPlatformLocation, PlatformLocation } from '@angular/common';
import { TestBed } from '@angular/core/testing';
import { injectRoute, typedUrl } from 'url-ast-angular';
import { isDevMode } from '../../core/src/fixtures/mode';
import { gate, page, sleep, startApp } from '../fixtures/app';

const search = typedUrl('?q');
const searchBox = (options?) => TestBed.runInInjectionContext(() => injectRoute(search, options));

afterEach(() => jest.useRealTimers());

describe.each([
  ['is refused', () => false],
  ['fails', () => JSON.parse('{')],
])('where the first navigation %s, a write', (_, decide) => {
  async function start() {
    const slow = gate();
    const guard = async () => (await slow.resolver()) !== null && decide();
    const app = await startApp([{ path: '', canActivate: [guard], component: page() }]);
    return { ...app, slow, navigate: () => app.router.navigateByUrl('/').catch(() => undefined) };
  }

  it('that is made afterwards resolves to false, and does not navigate', async () => {
    const { navigate, navigations } = await start();
    await navigate();
    const { patch, query } = searchBox({ debounce: 60_000 });
    expect({ result: await patch({ q: 'a' }), q: query.q(), navigations }).toEqual({
      result: false,
      navigations: ['/'],
    });
  });

  it('that was waiting for it resolves to false', async () => {
    const { navigate, slow } = await start();
    slow.hold();
    navigate();
    const written = searchBox({ debounce: 60_000 }).patch({ q: 'a' });
    await sleep(5);
    slow.open();
    expect(await written).toBe(false);
  });

  it('lands once a later navigation has brought a page', async () => {
    const { navigate, go } = await start();
    await navigate();
    await go('/404');
    expect(await searchBox().patch({ q: 'a' })).toBe(true);
  });
});

it('warns once, in development, of a write that has waited a second for the first navigation', async () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  const { navigations } = await startApp([]);
  jest.useFakeTimers();
  searchBox().query.q.set('a');
  await jest.advanceTimersByTimeAsync(990);
  expect(warn).not.toHaveBeenCalled();
  searchBox().query.q.set('b');
  await jest.advanceTimersByTimeAsync(5_000);
  expect(warn.mock.calls).toEqual(isDevMode ? [[expect.stringContaining('first navigation')]] : []);
  expect(navigations).toEqual([]);
});

it('writes where there is no navigator', async () => {
  const providers = [{ provide: PlatformLocation, useClass: BrowserPlatformLocation }];
  await startApp([], { url: '/404', providers });
  jest.spyOn(globalThis, 'navigator', 'get').mockReturnValue(undefined);
  expect(await searchBox().patch({ q: 'a' })).toBe(true);
});
