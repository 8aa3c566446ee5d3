import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  arrivesAt,
  button,
  field,
  hasQuery,
  link,
  notices,
  open,
  page,
  sees,
  takeErrors,
  typeKeyByKey,
  useBrowser,
} from './fixtures/browser';

const namedFields = async () => (await page.locator('.notice strong').allTextContents()).sort();

describe('notices of bad values', () => {
  useBrowser();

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
    it(`name each field by its label at ${path.slice(0, 40)}`, async () => {
      await open(path);
      assert.deepEqual(await namedFields(), labels.toSorted());
    });
  }

  it('go once a currency is chosen', async () => {
    await open('/docs?currency=yen');
    assert.match((await notices())[0], /Currency.*"yen".*EUR, GBP, USD/);
    await link('EUR').click();
    await arrivesAt('/docs');
    await page.locator('.notice').waitFor({ state: 'detached' });
  });

  it('name a field whose text the URL cannot hold, or the browser cannot read', async () => {
    await open('/admin/retail');
    await typeKeyByKey(field('Total from'), '1.5');
    await sees('Total from, in euros takes a whole number, 0 or more');
    await button('Clear filters').click();
    await typeKeyByKey(field('Total from'), 'e');
    await sees('Total from, in euros takes a number');
    await typeKeyByKey(field('Placed since'), '02312026');
    await field('Search').focus();
    await sees('Placed since takes a whole date that exists');
    await button('Clear filters').click();
    await page.waitForFunction(() => !document.querySelector('.notice'));
  });

  for (const [path, verb, found] of [
    ['/shop/all', 'Added', /^22 found/],
    ['/admin/retail', 'Placed', 'Orders 5'],
  ]) {
    it(`refuse a range that ends before it starts at ${path}, until it is mended`, async () => {
      await open(`${path}?since=2026-06-01&until=2026-03-31`);
      assert.match((await notices())[0], new RegExp(`${verb} until.*a day on or after 2026-06-01`));
      await field(`${verb} until`).fill('2026-03-30');
      await sees(`${verb} until takes a day on or after 2026-06-01`);
      await field(`${verb} since`).fill('2026-03-01');
      await hasQuery({ since: '2026-03-01', until: '2026-03-30' });
      await sees(found);
      assert.deepEqual(await notices(), []);
    });
  }

  it('wait for the whole year of a date that is being typed', async () => {
    await open('/shop/all?since=2026-06-01');
    await typeKeyByKey(field('Added until'), '0901202');
    assert.deepEqual(await notices(), []);
    await field('Search').focus();
    await sees('Added until takes a day on or after 2026-06-01');
  });

  it('say that a page is loading, or that its script failed, and offer it again', async () => {
    await open('/docs');
    let script;
    await page.route('**/*.js', (route) => (script = route), { times: 1 });
    await link('Playground').click();
    await page.getByRole('progressbar').waitFor();
    await script.abort();
    await link('Try again').click();
    await field('Template').waitFor();
    assert.match(takeErrors().join(), /Failed to fetch/);
  });

  it('are not needed for a list of cars whose colour is in capitals', async () => {
    await open('/cars-list/make/44548F/2010/2-door');
    assert.deepEqual([await page.locator('h1').innerText(), await notices()], ['Cars with 2 doors, since 2010', []]);
    assert.match(await page.locator('.pills [aria-current]').innerText(), /2 doors since 2010/);
  });

  it('say why other cars are shown, until a list is chosen', async () => {
    await open('/cars-list/garbage');
    assert.match((await notices())[0], /no list of cars at .*garbage/);
    await open('/cars-list/make/green/2020/2-door');
    assert.match((await notices())[1], /Paint.*"green"/);
    await link('Cars').click();
    await arrivesAt('/cars-list/name/c2623f/2015/4-door');
    await page.locator('.notice').waitFor({ state: 'detached' });
  });
});
