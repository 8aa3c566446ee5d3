import { pressKeys } from '../../../tools/browser/frames';
import { expect, test } from './fixtures/demo';

test.describe('notices of bad values', () => {
  for (const [path, labels] of [
    [
      '/shop/all?sort=x&tags=x&min=x&max=x&since=x&until=x&page=x&currency=yen',
      ['Sort by', 'Tags', 'From', 'Up to', 'Added since', 'Added until', 'Page', 'Currency'],
    ],
    [
      '/admin/retail?tab=x&country=x&min=x&since=x&until=x&rush=x&order=x',
      ['Status', 'Country', 'Total from, in euros', 'Placed since', 'Placed until', 'Rush only', 'Order'],
    ],
    [
      '/backoffice/retail/orders?status=x&orders.page=0&orders.sort=x&customers.dir=x&customers.page=x',
      ['Status', 'Orders page', 'Orders sort', 'Customers sort direction', 'Customers page'],
    ],
    ['/search?q=o&limit=x', ['Words', 'Limit']],
    ['/playground?lenient=maybe', ['lenient']],
    ['/collection/nordic?currency=yen', ['Currency']],
  ]) {
    test(`name each field by its label at ${path.slice(0, 40)}`, async ({ page, demo: { open } }) => {
      await open(path);
      expect((await page.locator('.notice strong').allTextContents()).sort()).toEqual(labels.toSorted());
    });
  }

  test('go once a currency is chosen', async ({ page, demo: { open, notices, link } }) => {
    await open('/docs?currency=yen');
    await expect(notices.nth(0)).toHaveText(/Currency.*"yen".*EUR, GBP, USD/);
    await link('EUR').click();
    await expect(page).toHaveURL('/docs');
    await expect(page.locator('.notice')).toHaveCount(0);
  });

  test('name a field whose text the URL cannot hold, or the browser cannot read', async ({
    page,
    demo: { open, sees, button, field },
  }) => {
    await open('/admin/retail');
    await pressKeys(field('Total from'), '1.5');
    await sees('Total from, in euros takes a whole number, 0 or more');
    await button('Clear filters').click();
    await pressKeys(field('Total from'), 'e');
    await sees('Total from, in euros takes a number');
    await pressKeys(field('Placed since'), '02312026');
    await field('Search').focus();
    await sees('Placed since takes a whole date that exists');
    await button('Clear filters').click();
    await expect(page.locator('.notice')).toHaveCount(0);
  });

  for (const [path, verb, found] of [
    ['/shop/all', 'Added', /^22 found/],
    ['/admin/retail', 'Placed', 'Orders 5'],
  ]) {
    test(`refuse a range that ends before it starts at ${path}, until it is mended`, async ({
      demo: { open, hasQuery, notices, sees, field },
    }) => {
      await open(`${path}?since=2026-06-01&until=2026-03-31`);
      await expect(notices.nth(0)).toHaveText(new RegExp(`${verb} until.*a day on or after 2026-06-01`));
      await field(`${verb} until`).fill('2026-03-30');
      await sees(`${verb} until takes a day on or after 2026-06-01`);
      await field(`${verb} since`).fill('2026-03-01');
      await hasQuery({ since: '2026-03-01', until: '2026-03-30' });
      await sees(found);
      await expect(notices).toHaveCount(0);
    });
  }

  test('wait for the whole year of a date that is being typed', async ({ demo: { open, notices, sees, field } }) => {
    await open('/shop/all?since=2026-06-01');
    await pressKeys(field('Added until'), '0901202');
    await expect(notices).toHaveCount(0);
    await field('Search').focus();
    await sees('Added until takes a day on or after 2026-06-01');
  });

  test('say that a page is loading, or that its script failed, and offer it again', async ({
    page,
    logged,
    demo: { open, link, field },
  }) => {
    await open('/docs');
    let script;
    await page.route('**/*.js', (route) => (script = route), { times: 1 });
    await link('Playground').click();
    await expect(page.getByRole('progressbar')).toBeVisible();
    await script.abort();
    await link('Try again').click();
    await expect(field('Template')).toBeVisible();
    expect(logged.splice(0).join()).toMatch(/Failed to fetch/);
  });

  test('are not needed for a list of cars whose colour is in capitals', async ({ page, demo: { open, notices } }) => {
    await open('/cars-list/make/44548F/2010/2-door');
    await expect(page.locator('h1')).toHaveText('Cars with 2 doors, since 2010');
    await expect(notices).toHaveCount(0);
    await expect(page.locator('.pills [aria-current]')).toHaveText(/2 doors since 2010/);
  });

  test('say why other cars are shown, until a list is chosen', async ({ page, demo: { open, notices, link } }) => {
    await open('/cars-list/garbage');
    await expect(notices.nth(0)).toHaveText(/no list of cars at .*garbage/);
    await open('/cars-list/make/green/2020/2-door');
    await expect(notices.nth(1)).toHaveText(/Paint.*"green"/);
    await link('Cars').click();
    await expect(page).toHaveURL('/cars-list/name/c2623f/2015/4-door');
    await expect(page.locator('.notice')).toHaveCount(0);
  });

  test('refuse an upper price that is below the lower one, until it is mended', async ({
    demo: { open, hasQuery, notices, sees, field },
  }) => {
    await open('/shop/all?min=400&max=100');
    await expect(notices).toContainText(['Up to in the URL']);
    await field('Up to').fill('100');
    await sees('Up to takes a price that is not below “From”');
    await sees(/^45 found/);
    await field('From').fill('50');
    await hasQuery({ min: '50', max: '100' });
    await expect(notices).toHaveCount(0);
  });
});
