import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  address,
  arrivesAt,
  button,
  controls,
  field,
  hasFocus,
  hasQuery,
  holds,
  link,
  open,
  openWithoutScript,
  page,
  PHONE,
  scrollingSettles,
  sees,
  table,
  typeKeyByKey,
  useBrowser,
} from './fixtures/browser';

const counts = (name) => page.getByRole('heading', { name, exact: true }).waitFor();
const startsWith = (name, text) => table(name).locator('tbody tr:first-child', { hasText: text }).waitFor();

/** A list that grows by the path of each request to the API. */
function watchApi() {
  const paths = [];
  page.on('request', (request) => {
    const { pathname } = new URL(request.url());
    if (pathname.startsWith('/api/')) paths.push(pathname);
  });
  return paths;
}

describe('the back office', () => {
  useBrowser();

  it('hydrates the rows in place, and fetches none again', async () => {
    const requests = watchApi();
    await page.addInitScript(() =>
      addEventListener('readystatechange', () => (window.first ??= document.querySelector('tbody tr')), true),
    );
    await open('/admin/retail');
    assert.ok(await page.evaluate(() => window.first.isConnected));
    assert.deepEqual(requests, []);
  });

  it('gives each table its own sort and page', async () => {
    await open('/admin/retail?customers.page=2');
    const requests = watchApi();
    await link('Next', table('Orders')).click();
    await hasQuery({ 'orders.page': '2', 'customers.page': '2' });
    await startsWith('Orders', 'No. 1057');
    assert.ok(await hasFocus(table('Orders').getByRole('heading')));

    await link('Order').click();
    await hasQuery({ 'orders.sort': 'name', 'orders.dir': 'asc', 'customers.page': '2' });
    await startsWith('Orders', 'No. 1001');
    assert.equal(await table('Orders').locator('[aria-sort=ascending]').innerText(), 'Order');
    await link('Order').click();
    await startsWith('Orders', 'No. 1063');
    assert.deepEqual(requests, Array(3).fill('/api/retail/orders'));
  });

  it('returns both tables to their first page on a new tab or filter, and keeps their sorts', async () => {
    const start = '/admin/retail?orders.page=2&customers.page=2&orders.sort=total';
    await open(start);
    await link('shipped').click();
    await hasQuery({ tab: 'shipped', 'orders.sort': 'total' });
    await counts('Orders 21');
    await page.goBack();
    await counts('Orders 63');
    await field('Search').pressSequentially('porto');
    await hasQuery({ q: 'porto', 'orders.sort': 'total' });
    await counts('Orders 9');
    await counts('Customers 3');
  });

  it('writes every filter to the URL, and clears them', async () => {
    await open('/admin/retail?since=2026-06-15');
    await typeKeyByKey(field('Placed since'), '02012026');
    await field('Country').selectOption('France');
    await field('Total from').pressSequentially('100');
    await field('Rush only').press('Space');
    await hasQuery({ since: '2026-02-01', country: 'France', min: '100', rush: 'true' });
    await button('Clear filters').click();
    await arrivesAt('/admin/retail');
    await holds(field('Placed since'), '');
    assert.deepEqual(await controls(), ['', '', '', '', '', false]);
  });

  it('stops filtering by a date that the keyboard erases', async () => {
    await open('/admin/retail?since=2026-06-15&rush=true');
    for (const key of ['Backspace', 'ArrowRight', 'Backspace', 'ArrowRight', 'Backspace']) {
      await field('Placed since').press(key);
    }
    await arrivesAt('/admin/retail?rush=true');
    await holds(field('Placed since'), '');
  });

  it('keeps a total that the URL cannot hold in its field, while the other fields go on', async () => {
    await open('/admin/retail');
    await typeKeyByKey(field('Total from'), '1.5');
    await sees('takes a whole number, 0 or more');
    await field('Search').pressSequentially('lyon');
    await hasQuery({ min: '1', q: 'lyon' });
    assert.equal(await field('Total from').inputValue(), '1.5');
  });

  it('opens an order by URL with no new fetch of the tables, and Escape and Back close it', async () => {
    await page.setViewportSize(PHONE);
    await open('/admin/retail?orders.page=2');
    const requests = watchApi();
    await link('No. 1057').focus();
    const place = await page.evaluate(() => scrollY);
    await page.keyboard.press('Enter');
    await hasQuery({ order: '1057', 'orders.page': '2' });
    await page.locator('dialog:modal', { hasText: 'Ships to' }).waitFor();
    await page.keyboard.press('Escape');
    await hasQuery({ 'orders.page': '2' });
    await scrollingSettles();
    assert.ok(await hasFocus(link('No. 1057')));
    assert.equal(await page.evaluate(() => scrollY), place);
    assert.deepEqual(requests, ['/api/retail/orders/1057']);

    await page.keyboard.press('Enter');
    await page.locator('dialog:modal').waitFor();
    await page.goBack();
    await page.locator('dialog').waitFor({ state: 'hidden' });
  });

  it('opens the dialog from a shared address, also for an order that does not exist', async () => {
    await open('/admin/retail?order=7');
    await page.locator('dialog:modal', { hasText: 'There is no such order.' }).waitFor();
    await button('Close').click();
    await arrivesAt('/admin/retail');
  });

  it('shows the filters and the dialog before the script loads', async () => {
    await openWithoutScript('/admin/retail?q=lyon&country=France&min=100&since=2026-02-01&rush=true&order=1001');
    assert.deepEqual(await controls(), ['lyon', 'France', '100', '2026-02-01', '', true]);
    assert.match(await page.locator('dialog[open]').innerText(), /Order 1001.*Aarhus Bakery/s);
  });

  it('follows its former address, with the query', async () => {
    await open('/backoffice/wholesale/orders?search=hotels&status=open&currency=USD');
    assert.equal(address(), '/admin/wholesale?tab=open&q=hotels&currency=USD');
    await counts('Orders 7');
  });

  it('shows the last page for one past it, and the first for page 0', async () => {
    await open('/admin/retail?orders.page=9999&customers.page=0');
    assert.deepEqual(await page.locator('.pager span').allTextContents(), ['Page 11 of 11', 'Page 1 of 4']);
  });

  it('says so when no row matches, and keeps markup as text', async () => {
    const markup = encodeURIComponent('<img src=x>');
    await open(`/admin/retail?q=${markup}&country=${markup}`);
    assert.equal(await page.getByText('Nothing matches these filters.').count(), 2);
    await sees('"<img src=x>"');
    assert.equal(await page.locator('img').count(), 0);
  });

  it('recovers from a failed fetch', async () => {
    await open('/admin/retail');
    await page.route('**/api/wholesale/orders?*', (route) => route.fulfill({ status: 404 }), { times: 1 });
    await link('wholesale').click();
    await button('Try again').click();
    await startsWith('Orders', 'No. 5042');
  });
});
