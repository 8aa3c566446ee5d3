import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { PRODUCTS } from '../src/app/shop/catalog';

test.describe('the server', () => {
  const origin = () => test.info().project.use.baseURL;

  async function get(path) {
    const response = await fetch(origin() + path, { redirect: 'manual' });
    const html = await response.text();
    const heading = /<h1[^>]*>(.*?)<\/h1>/.exec(html)?.[1];
    return { status: response.status, heading, location: response.headers.get('location'), html };
  }

  for (const [path, heading] of [
    ['/product/1-nordic-amber-lamp', 'Nordic amber lamp'],
    ['/product/1-nordic-amber-lamp/reviews?stars=4', 'Nordic amber lamp'],
    ['/shop/lamps?page=x&q=50%off', 'Things for the home'],
    ['/docs', 'Help'],
    ['/docs/care/wood/oak', 'Caring for oak'],
    ['/cars-list/make/00ff00/2020/2-door', 'Cars with 2 doors, since 2020'],
    ['/team/7', 'Team 7'],
    ['/collection/orbit', 'The orbit collection'],
    ['/collection//nordic', 'The nordic collection'],
    ['//shop/lamps', 'Things for the home'],
    ['/admin/retail', 'Back office'],
    ['/showroom/lyon/directions', 'Showroom Lyon'],
    ['/de/ausstellung/lyon', 'Ausstellung Lyon'],
    ['/fr/boutique/porto/accès', 'Boutique Porto'],
  ]) {
    test(`renders ${path}`, async () => {
      const page = await get(path);
      expect([page.status, page.heading]).toEqual([200, heading]);
    });
  }

  for (const path of ['/de/showroom/lyon/directions', '/de/laden/lyon/anfahrt', '/DE/Ausstellung/Lyon/Anfahrt']) {
    test(`answers ${path} with a 301 to the words of today`, async () => {
      const page = await get(`${path}?ref=mail`);
      expect([page.status, page.location]).toEqual([301, '/de/ausstellung/lyon/anfahrt?ref=mail']);
    });
  }

  test('names a page in each language', async () => {
    const { html } = await get('/de/ausstellung/lyon/anfahrt?currency=USD');
    const links = [...html.matchAll(/hreflang="(\w+)" href="(.*?)"/g)].map(([, lang, href]) => [lang, href]);
    expect(Object.fromEntries(links)).toEqual({
      en: `${origin()}/showroom/lyon/directions`,
      de: `${origin()}/de/ausstellung/lyon/anfahrt`,
      fr: `${origin()}/fr/boutique/lyon/acc%C3%A8s`,
    });
  });

  test('answers a mistyped path with a 301 to its page', async () => {
    const page = await get('/collection/ORBIT');
    expect([page.status, page.location]).toEqual([301, '/collection/orbit']);
  });

  for (const path of [
    '/product/abc',
    '/product/1;id=x',
    '/product/9999',
    '/product/9999/reviews',
    '/product/9999-oak-lamp',
    '/product/1-nordic-amber-lamp/reviews?stars=9',
    '/nowhere',
    '/404',
    '/docs/nothing',
    '/collection/bogus',
    '/docs/orders/(returns)',
    '/docs/returns (EU: 30 days)',
    '/docs/100%',
    '/collection/nordic;a=1',
    '/admin/bogus',
    '/de/boutique/lyon',
    '/de/ausstellung/bogus',
    '/backoffice/bogus/orders',
    '/api/bogus/orders',
  ]) {
    test(`answers ${path} with 404 and the not-found page, with no redirect`, async () => {
      const page = await get(path);
      expect([page.status, page.heading, page.location]).toEqual([404, 'Page not found', null]);
    });
  }

  for (const [path, target, status = 302] of [
    ['/shop?q=oak', '/shop/all?q=oak'],
    ['/admin', '/admin/retail'],
    ['/', '/shop/all'],
    ['/team/0', '/404'],
    ['/product/7', '/product/7-nordic-clay-chair', 301],
    ['/product/7/reviews?stars=5&currency=USD', '/product/7-nordic-clay-chair/reviews?stars=5&currency=USD', 301],
    ['/product/7-old-name/reviews?ref=mail', '/product/7-nordic-clay-chair/reviews?ref=mail', 301],
    ['/backoffice/retail/orders', '/admin/retail', 301],
    ['/cars-list/make/green/2020/2-door', '/cars-list/name/c2623f/2015/4-door?asked=make%2Fgreen%2F2020%2F2-door'],
  ]) {
    test(`redirects ${path}`, async () => {
      const page = await get(path);
      const { pathname, search } = new URL(page.location, origin());
      expect([page.status, pathname + search]).toEqual([status, target]);
    });
  }

  test('prerendered a typed route', async () => {
    expect(readFileSync('dist/demo-app/browser/collection/coastal/index.html', 'utf8')).toMatch(
      /The coastal collection/,
    );
  });

  test('gives 200 concurrent requests each their own values', async () => {
    const ids = Array.from({ length: 200 }, (_, index) => String(index + 1));
    const pages = await Promise.all(ids.map((id) => get(`/product/${id}-${PRODUCTS[id - 1].slug}`)));
    expect(pages.map(({ html }) => /The id is the number (\d+)\./.exec(html)?.[1])).toEqual(ids);
  });

  test('answers what it cannot decode or route with the not-found page, and goes on', async () => {
    const paths = [
      '/product/%zz',
      '/%',
      '/docs/%E0%A4%A',
      '/collection/%ff',
      '/product/%00',
      '/a/(b',
      '/product/1(x:y)',
      '/a/;b',
    ];
    for (const path of paths) {
      const { status, heading } = await get(path);
      expect([path, status, heading]).toEqual([path, 404, 'Page not found']);
    }
    expect((await get('/product/2-nordic-amber-chair')).status).toBe(200);
  });
});
