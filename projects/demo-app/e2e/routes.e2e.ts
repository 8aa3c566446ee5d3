import { expect, test } from './fixtures/demo';

test.describe('routes and addresses', () => {
  test('hydrates the server-rendered page in place, and follows typed links into a lazy child', async ({
    page,
    demo: { open, sees, link, field },
  }) => {
    await page.addInitScript(() =>
      addEventListener('readystatechange', () => (window.first ??= document.querySelector('h1')), true),
    );
    await open('/product/42');
    expect(await page.evaluate(() => window.first.isConnected)).toBeTruthy();
    await sees('The id is the number 42.');
    await link('Next product').click();
    await sees('The id is the number 43.');
    await link('Reviews').click();
    await sees('Sample reviews of product 43');
    await field('Stars').selectOption({ label: '4' });
    await expect(page).toHaveURL('/product/43-coastal-amber-table/reviews?stars=4');
    await expect(page.locator('.whereabouts')).toHaveText(await page.locator('h1').textContent());
  });

  for (const path of [
    '/product/abc',
    '/product/1-nordic-amber-lamp/reviews?stars=9',
    '/product/9999-oak-lamp',
    '/collection/bogus',
  ]) {
    test(`keeps ${path} on the 404 page, and Back works`, async ({ page, demo: { open, sees } }) => {
      await open('/docs/orders');
      await open(path);
      await sees('Page not found');
      await expect(page).toHaveURL(path);
      await page.goBack();
      await sees('nothing that you order');
    });
  }

  test('redirects from a guard', async ({ page, demo: { open, sees, link } }) => {
    await open('/team/1');
    await link('Team 0').click();
    await expect(page).toHaveURL('/404');
    await link('Cars').click();
    await expect(page).toHaveURL('/cars-list/name/c2623f/2015/4-door');
    await link('2 doors since 2010, by make').click();
    await sees('Comet');
  });

  test('reads a catch-all, an input, and a URL as a person typed it', async ({ demo: { open, sees, link, field } }) => {
    await open('/docs');
    await link('Returns').click();
    await sees('["orders","returns"]');
    await open('/collection/orbit');
    await link('meadow').click();
    await sees('The meadow collection');
    await open('/shop//lamps/?=x&q=50%off&page=x');
    await expect(field('Search')).toHaveValue('50%off');
    await sees('Invalid numeric value: "x".');
  });

  for (const [path, heading, shown] of [
    ['//shop/lamps', 'Things for the home', '/shop/lamps'],
    ['/collection//nordic', 'The nordic collection', '/collection/nordic'],
    ['/collection/Nordic', 'The nordic collection', '/collection/nordic'],
    ['/docs/returns (EU: 30 days)', 'Page not found', '/docs/returns (EU: 30 days)'],
    ['/docs/100%', 'Page not found', '/docs/100%'],
    ['/docs/orders/(returns)', 'Page not found', '/docs/orders/(returns)'],
  ]) {
    test(`shows "${heading}" at ${path}`, async ({ page, demo: { open, address } }) => {
      await open(path);
      expect([await page.locator('h1').allTextContents(), decodeURIComponent(address())]).toEqual([[heading], shown]);
    });
  }

  test('has no link to a product after the last', async ({ page, demo: { open, sees, link } }) => {
    await open('/product/239');
    await link('Next product').click();
    await sees('The id is the number 240.');
    await expect(page.getByText('Next product')).toHaveCount(0);
  });

  test('says so where a list is empty', async ({ demo: { open, sees } }) => {
    await open('/cars-list/name/c2623f/2030/4-door');
    await sees('No cars match');
    await open('/product/1/reviews?stars=1');
    await sees('No review gives that many stars.');
    await open('/shop/all?q=submarine');
    await sees('No products match.');
  });

  test('scrolls to the top on a new page, and to the old place on Back', async ({ page, demo: { open, sees } }) => {
    await open('/collection/nordic');
    await page.setViewportSize({ width: 1200, height: 300 });
    await page.locator('.card').last().scrollIntoViewIfNeeded();
    const place = await page.evaluate(() => scrollY);
    expect(place > 0).toBeTruthy();
    await page.locator('.card').last().dispatchEvent('click', { button: 0 });
    await sees('The id is the number');
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(0);
    await page.goBack();
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(place);
  });
});
