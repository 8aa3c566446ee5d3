import { ErrorHandler, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NavigationEnd, NavigationError, Router, withRouterConfig } from '@angular/router';
import { injectLink, provideRetainedKeys, toRedirect, toRoute, typedUrl } from 'url-ast-angular';
import { gate, page, sleep, startApp } from '../fixtures/app';

const Page = page();
const dash = typedUrl('dash');
const login = typedUrl('login');
const inApp = (create) => TestBed.runInInjectionContext(create);

/** A guard that acts only on a tenant that is gone, and ends a loop with an error. */
function overGoneTenant(act) {
  let calls = 0;
  return (route, state) => {
    if (++calls > 200) throw new Error('A loop.');
    return route.queryParams.tenant === 'gone' ? act(inject(Router), state) : true;
  };
}

describe.each(['deferred', 'eager'])('with %s URL updates', (urlUpdateStrategy) => {
  async function start(routes, url = '') {
    const features = [withRouterConfig({ urlUpdateStrategy })];
    const errors = [];
    const handler = { provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error) } };
    const app = await startApp(routes, {
      url,
      features,
      providers: [provideRetainedKeys(['tenant', 'lang']), handler],
    });
    /** Follows a link, and gives the URL, on which the router and the address bar must agree. */
    const urlAfter = async (target) => {
      await app.go(target);
      await sleep(20);
      expect(app.location.path()).toBe(app.router.url);
      return app.router.url;
    };
    return { ...app, urlAfter, errors };
  }

  describe.each([
    ['returns a tree', (router) => router.parseUrl('/dash')],
    ['returns a link', () => injectLink(dash)()],
    ['goes by way of a redirectTo', (router) => router.parseUrl('/start')],
  ])('a guard that turns a tenant away, and %s,', (_, act) => {
    it.each([
      ['', '/dash?tenant=gone', '/dash'],
      ['/404?tenant=gone', '/dash', '/dash'],
      ['/404?tenant=a', '/dash?page=2&tenant=gone', '/dash'],
      ['/404?lang=de', '/dash?tenant=gone', '/dash'],
    ])('from "%s" to %s ends at %s', async (url, target, landed) => {
      const guarded = toRoute(dash, { component: Page, canActivate: [overGoneTenant(act)] });
      const { urlAfter, errors } = await start([guarded, { path: 'start', redirectTo: '/dash' }], url);
      expect(await urlAfter(target)).toBe(landed);
      expect(errors).toEqual([]);
    });
  });

  it('a guard that makes up a new URL each time comes to an end', async () => {
    const act = (router, { url }) => router.createUrlTree(['/dash'], { queryParams: { returnUrl: url } });
    const { urlAfter, router } = await start([toRoute(dash, { component: Page, canActivate: [overGoneTenant(act)] })]);
    expect(Object.keys(router.parseUrl(await urlAfter('/dash?tenant=gone')).queryParams)).toEqual(['returnUrl']);
  });

  it.each([
    [1, '/dash?tenant=a'],
    [2, '/dash'],
  ])('a detour from /dash by /renew, %d times, ends at %s', async (detours, landed) => {
    let left = detours;
    const { urlAfter, errors } = await start([
      toRoute(dash, { component: Page, canActivate: [() => left-- <= 0 || inject(Router).parseUrl('/renew')] }),
      { path: 'renew', canActivate: [() => inject(Router).parseUrl('/dash')], children: [] },
    ]);
    expect(await urlAfter('/dash?tenant=a')).toBe(landed);
    expect(errors).toEqual([]);
  });

  it("a click while a guard waits takes the shown page's key", async () => {
    const slow = gate();
    const routes = [toRoute(dash, { component: Page, canActivate: [slow.resolver] })];
    const { router, urlAfter } = await start(routes, '/404?tenant=a');
    slow.hold();
    router.navigateByUrl('/dash?tenant=b');
    await sleep(2);
    expect(await urlAfter('/other')).toBe('/other?tenant=a');
  });

  describe('a round trip to the login', () => {
    function privateDash() {
      const session = { isOpen: false };
      const canActivate = [() => session.isOpen || inject(Router).parseUrl('/login')];
      return { session, route: toRoute(dash, { component: Page, canActivate }) };
    }

    it("keeps the key where the login's constructor goes back", async () => {
      const { session, route } = privateDash();
      const Login = page('login', () => {
        session.isOpen = true;
        inject(Router).navigateByUrl('/dash');
      });
      const { urlAfter } = await start([route, toRoute(login, { component: Login })]);
      expect(await urlAfter('/dash?tenant=a')).toBe('/dash?tenant=a');
    });

    it.each([
      ['/dash?tenant=a', 0],
      ['/404?tenant=a', 10],
    ])("keeps it where the login's guard says no, from %s, %d more times", async (url, attempts) => {
      const { session, route } = privateDash();
      const routes = [route, toRoute(login, { component: Page, canActivate: [() => false] })];
      const { urlAfter, go } = await start(routes, url);
      for (let attempt = 0; attempt < attempts; attempt++) await go('/dash');
      session.isOpen = true;
      expect(await urlAfter('/dash')).toBe('/dash?tenant=a');
    });
  });

  it.each([
    ['with navigate', (router) => router.navigateByUrl('/dash') && false],
    ['with navigate after a wait', (router) => Promise.resolve().then(() => router.navigateByUrl('/dash'))],
    ['with a typed link', () => injectLink(dash).navigate() && false],
    ['by way of a resolver that goes back', (router) => router.parseUrl('/login')],
    ['from a timer, after saying no', (router) => setTimeout(() => router.navigateByUrl('/dash')) && false],
    ['from the error handler, after throwing', () => JSON.parse('{')],
  ])('a guard that turns a tenant away %s ends with an error', async (_, act) => {
    const resolve = { back: () => inject(Router).navigateByUrl('/dash') };
    const guarded = toRoute(dash, { component: Page, canActivate: [overGoneTenant(act)] });
    const { router, errors, urlAfter } = await start(
      [guarded, toRoute(login, { component: Page, resolve })],
      '/404?tenant=gone&lang=de',
    );
    const open = () => router.navigateByUrl('/dash').catch(() => undefined);
    const hasEnded = new Promise((resolve) =>
      router.events.subscribe((event) => {
        if (event instanceof NavigationEnd) resolve(event.url);
        if (event instanceof NavigationError && event.error instanceof SyntaxError) setTimeout(open);
      }),
    );
    open();
    expect(await hasEnded).toBe('/dash');
    expect(errors.filter(({ code }) => code)).toEqual([
      expect.objectContaining({ code: 'E_REDIRECT_LOOP', message: expect.stringContaining('/dash?tenant=gone') }),
    ]);
    await urlAfter('/404?tenant=a');
    expect(await urlAfter('/dash')).toBe('/dash?tenant=a');
  });

  it('a slider that outruns a resolver keeps the key', async () => {
    const slow = gate();
    const routes = [
      { path: 'dash', component: Page, resolve: { data: slow.resolver }, runGuardsAndResolvers: 'always' },
    ];
    const { router, stable, errors } = await start(routes, '/dash?tenant=a');
    slow.hold();
    for (let step = 0; step < 60; step++) {
      router.navigateByUrl(`/dash?v=${step}`);
      await sleep(1);
    }
    slow.open();
    await stable();
    expect([router.url, errors]).toEqual(['/dash?v=59&tenant=a', []]);
  });

  it('a link that is refused again and again keeps the key', async () => {
    let clicks = 0;
    const routes = [toRoute(dash, { component: Page, canActivate: [() => ++clicks > 10] })];
    const { go, urlAfter } = await start(routes, '/404?tenant=a');
    while (clicks < 10) await go('/dash');
    expect(await urlAfter('/dash')).toBe('/dash?tenant=a');
  });

  it('double clicks on a link that a slow guard refuses keep the key', async () => {
    let isAllowed = false;
    const canActivate = [() => sleep(10).then(() => isAllowed)];
    const { router, go, urlAfter } = await start([toRoute(dash, { component: Page, canActivate })], '/404?tenant=a');
    for (let attempt = 0; attempt < 5; attempt++) {
      router.navigateByUrl('/dash');
      await sleep(2);
      await go('/dash');
    }
    isAllowed = true;
    expect(await urlAfter('/dash')).toBe('/dash?tenant=a');
  });

  it('a second click while a guard waits, and many navigations to one page, keep the key', async () => {
    const slow = gate();
    const { router, stable } = await start(
      [toRoute(dash, { component: Page, canActivate: [slow.resolver] })],
      '/404?tenant=a',
    );
    slow.hold();
    for (let click = 0; click < 8; click++) {
      router.navigateByUrl('/dash');
      await sleep(2);
    }
    for (let request = 0; request < 20; request++) router.navigateByUrl('/dash');
    slow.open();
    await stable();
    expect(router.url).toBe('/dash?tenant=a');
  });

  it.each([
    ['/dash?tenant=x', '/dash'],
    ['/dash?tenant=x&page=2&lang=de', '/dash'],
    ['/item/x?tenant=x', '/dash'],
    ['/item/x?tenant=1', '/dash?tenant=1'],
    ['/own/x?tenant=x', '/dash'],
  ])('a fallback from %s ends at %s', async (target, landed) => {
    const { urlAfter } = await start([
      toRoute(typedUrl('dash?tenant.int'), { component: Page }, { fallback: '/dash' }),
      toRoute(typedUrl('item/:id.int'), { component: Page }, { fallback: '/dash' }),
      toRoute(typedUrl('own/:id.int'), { component: Page }, { fallback: () => inject(Router).navigateByUrl('/dash') }),
    ]);
    expect(await urlAfter(target)).toBe(landed);
  });

  it('a link does not carry a value that its template refuses', async () => {
    const strict = typedUrl('dash?tenant.int');
    const { urlAfter } = await start([toRoute(strict, { component: Page }, { fallback: '/404' })]);
    for (const link of [inApp(() => injectLink(strict)), strict.urlTree]) {
      await urlAfter('/other?tenant=x&lang=de');
      expect(link().queryParams.tenant).toBeUndefined();
      expect(await urlAfter(link())).toBe('/dash?lang=de');
    }
  });

  it.each([
    ['a guard', { canActivate: [() => injectLink(login)()], children: [] }, '/login?tenant=b'],
    ['a redirectTo', { redirectTo: () => injectLink(login)() }, '/login?tenant=b'],
    [
      'a guard, with a tenant of its own,',
      { canActivate: [() => injectLink(typedUrl('login?tenant'))({ tenant: 'a' })], children: [] },
      '/login?tenant=a',
    ],
  ])('the link that %s returns ends at the right tenant', async (_, route, landed) => {
    const { urlAfter } = await start([{ path: 'dash', ...route }], '/404?tenant=a');
    expect(await urlAfter('/dash?tenant=b')).toBe(landed);
  });

  describe('a target that sets the key in a way of its own wins:', () => {
    const scoped = typedUrl('dash?tenant=main');
    const renamed = typedUrl('dash?tenant', {}, { keys: { tenant: ['org', 'tenant'] } });

    it.each([
      ['by its default', toRedirect(typedUrl('old'), scoped, () => ({ tenant: 'main' })), '/dash'],
      ['by null', toRedirect(typedUrl('old'), scoped, () => ({ tenant: null })), '/dash'],
      ['under another key', toRedirect(typedUrl('old'), renamed, () => ({ tenant: 'b' })), '/dash?org=b'],
      ['in the path', toRedirect(typedUrl('old?tenant=main'), typedUrl('dash/:tenant')), '/dash/a'],
      ['in a redirectTo', { path: 'old', redirectTo: () => scoped.urlTree({ tenant: 'main' }) }, '/dash'],
      ['in a guard', { path: 'old', canActivate: [() => scoped.urlTree({ tenant: 'main' })], children: [] }, '/dash'],
      ['but not by merely declaring it', toRedirect(typedUrl('old?tenant=main'), scoped), '/dash?tenant=a'],
    ])('%s', async (_, route, landed) => {
      const { urlAfter } = await start([route], '/404?tenant=a');
      expect(await urlAfter('/old')).toBe(landed);
    });

    it.each([
      ['a string', { path: 'between', redirectTo: '/dash' }],
      ['a relative string', { path: 'between', redirectTo: 'dash' }],
      ['a toRedirect', toRedirect(typedUrl('between'), dash)],
      ['canMatch', { path: 'between', canMatch: [() => dash.urlTree()], children: [] }],
      ['canActivate', { path: 'between', canActivate: [() => dash.urlTree()], children: [] }],
    ])('and it holds through a second redirect by %s', async (_, second) => {
      const between = typedUrl('between?tenant=main');
      const to = (tenant) => toRedirect(typedUrl(`to-${tenant}`), between, () => ({ tenant }));
      const { urlAfter } = await start([to(null), to('b'), second], '/404?tenant=a');
      expect(await urlAfter('/to-b')).toBe('/dash?tenant=b');
      expect(await urlAfter('/to-null')).toBe('/dash');
    });

    it('under an older key, in a plain link', async () => {
      const aliased = typedUrl('dash?tenant', {}, { keys: { tenant: ['tenant', 'org'] } });
      const { urlAfter } = await start([toRoute(aliased, { component: Page })], '/404?tenant=a');
      expect(await urlAfter('/dash?org=b')).toBe('/dash?org=b');
    });
  });
});

describe("keys in a route's providers", () => {
  const Admin = page('admin', () => injectLink(login));
  const admin = { path: 'admin', component: Admin, providers: [provideRetainedKeys(['theme'])] };

  it("add to the app's, for every link, once that route has matched", async () => {
    const { go, router } = await startApp([admin], {
      url: '/404?tenant=a&theme=old',
      providers: [provideRetainedKeys(['tenant'])],
    });
    const inShell = inApp(() => injectLink(login));
    expect(String(inShell())).toBe('/login?tenant=a');
    await go('/admin?theme=dark');
    for (const link of [inShell, Admin.last]) expect(String(link())).toBe('/login?tenant=a&theme=dark');
    await go('/404');
    expect(router.url).toBe('/404?tenant=a&theme=dark');
  });

  it("survive that route's redirect at its first match, in an app that has no keys", async () => {
    const { router } = await startApp([{ ...admin, canActivate: [() => inject(Router).parseUrl('/404')] }], {
      url: '/admin?theme=dark',
    });
    expect(router.url).toBe('/404?theme=dark');
  });
});
