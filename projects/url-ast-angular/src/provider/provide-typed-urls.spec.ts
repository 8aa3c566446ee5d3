import { BrowserPlatformLocation, Location, PlatformLocation } from '@angular/common';
import { provideLocationMocks } from '@angular/common/testing';
import { ApplicationInitStatus, provideAppInitializer } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { DefaultUrlSerializer, provideRouter, Router, RouterModule, ROUTES, UrlSerializer } from '@angular/router';
import { createValidatedRoutes, provideTypedUrls, toRedirect, toRoute, typedUrl } from 'url-ast-angular';
import { failureOf, page, sleep } from '../fixtures/app';

const Page = page();
const product = typedUrl('product/:id.int');
const file = typedUrl('files/[...path]?q#at');
const routes = [
  toRoute(typedUrl(':lang.enum[en,de]=en'), { children: [{ path: 'help', component: Page }] }),
  toRoute(product, { component: Page }),
  toRoute(file, { component: Page }),
  toRedirect(typedUrl('old'), typedUrl('plain')),
  { path: 'plain', component: Page },
  { path: 'product/:id/edit', component: Page },
  { matcher: typedUrl('bare/:id.int'), component: Page },
  ...createValidatedRoutes([{ path: 'valid/:id', component: Page, data: { paramValidators: { id: /^\d+$/ } } }]),
];
const routerWith = (...providers) => TestBed.configureTestingModule({ providers }).inject(Router);
const REAL_LOCATION = { provide: PlatformLocation, useClass: BrowserPlatformLocation };

afterEach(() => history.replaceState(null, '', '/'));

describe('with no provider', () => {
  it.each(['/product/1', '/files/a', '/de/help', '/old'])(
    'a navigation to %s fails, with the line to add',
    async (url) => {
      expect(await failureOf(routerWith(provideRouter(routes), REAL_LOCATION), url)).toMatchObject({
        code: 'E_NO_PROVIDER',
        message: expect.stringContaining('provideRouter(routes), provideTypedUrls()'),
      });
    },
  );

  it.each(['/plain', '/product/1/edit', '/bare/1', '/valid/1'])('one to %s does not', async (url) => {
    expect(await routerWith(provideRouter(routes), REAL_LOCATION).navigateByUrl(url)).toBe(true);
  });

  it.each([[[]], [[REAL_LOCATION, provideLocationMocks()]]])('nor does one on a mock location', async (providers) => {
    expect(await routerWith(provideRouter(routes), providers).navigateByUrl('/product/1')).toBe(true);
  });
});

describe.each([
  ['after provideRouter', () => ({ providers: [provideRouter(routes), provideTypedUrls()] })],
  ['before it', () => ({ providers: [provideTypedUrls(), provideRouter(routes)] })],
  ['twice', () => ({ providers: [provideTypedUrls(), provideRouter(routes), provideTypedUrls()] })],
  ['beside forRoot', () => ({ imports: [RouterModule.forRoot(routes)], providers: [provideTypedUrls()] })],
])('listed %s', (_, moduleOf) => {
  const start = () =>
    TestBed.configureTestingModule(moduleOf())
      .configureTestingModule({ providers: [REAL_LOCATION] })
      .inject(Router);

  it('repairs and tidies a first navigation that starts as the router is made', async () => {
    const router = start();
    await router.navigateByUrl('//Product/007/?q=50%off');
    expect(router.url).toBe('/product/7?q=50%25off');
  });

  it.each([
    { path: ['index.html'] },
    { path: ['a', 'index.html'], q: 'b' },
    { path: ['a'], at: 'b/index.html' },
    { path: ['index-html'] },
  ])('keeps %j through a reload', async (values) => {
    const router = start();
    await router.navigateByUrl(file.urlTree(values));
    const address = TestBed.inject(Location).path(true);
    expect(file.match(address)).toEqual(values);
    expect(file.href(values)).toBe(address);
  });
});

describe("an app's own serializer", () => {
  class LowerCase extends DefaultUrlSerializer {
    readonly given = [];
    override parse(url) {
      this.given.push(url);
      return super.parse(url.toLowerCase());
    }
  }

  it.each(['before', 'after'])('gets the repaired text and has the last word, listed %s', (order) => {
    const own = new LowerCase();
    const both = [{ provide: UrlSerializer, useValue: own }, provideTypedUrls()];
    const router = routerWith(provideRouter(routes), order === 'before' ? both : both.reverse());
    expect(String(router.parseUrl('/A//B_(c)?Q=5%&=x'))).toBe('/a/b_%28c%29?q=5%25');
    expect(own.given).toEqual(['/A/B_%28c%29?Q=5%25']);
  });

  it('is wrapped once, however many apps share it', () => {
    const own = new LowerCase();
    const wrappers = [1, 2].map(() => {
      TestBed.resetTestingModule();
      routerWith(provideRouter(routes), provideTypedUrls(), { provide: UrlSerializer, useValue: own });
      return Reflect.get(own, 'parse');
    });
    expect(wrappers[1]).toBe(wrappers[0]);
  });

  it('must not be frozen', () => {
    const frozen = { provide: UrlSerializer, useValue: Object.freeze(new LowerCase()) };
    expect(() => routerWith(provideRouter(routes), provideTypedUrls(), frozen)).toThrow('E_INVALID_OPTION');
  });
});

it('makes the router no earlier than the app does', async () => {
  let loaded = [];
  TestBed.configureTestingModule({
    providers: [
      provideTypedUrls(),
      provideRouter([]),
      { provide: ROUTES, multi: true, useFactory: () => loaded },
      provideAppInitializer(async () => {
        await sleep();
        loaded = routes;
      }),
    ],
  });
  await TestBed.inject(ApplicationInitStatus).donePromise;
  expect(await TestBed.inject(Router).navigateByUrl('/product/01')).toBe(true);
});
