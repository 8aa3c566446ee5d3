import { nextFrames, pressKeys } from '../../../tools/browser/frames';
import { expect, PHONE, test } from './fixtures/demo';

const counts = (page, name) => expect(page.getByRole('heading', { name, exact: true })).toBeVisible();
const startsWith = (table, text) => expect(table.locator('tbody tr:first-child', { hasText: text })).toBeVisible();

/** A list that grows by the path of each request to the API. */
function watchApi(page) {
  const paths = [];
  page.on('request', (request) => {
    const { pathname } = new URL(request.url());
    if (pathname.startsWith('/api/')) paths.push(pathname);
  });
  return paths;
}

test.describe('the back office', () => {
  test('hydrates the rows in place, and fetches none again', async ({ page, demo: { open } }) => {
    const requests = watchApi(page);
    await page.addInitScript(() =>
      addEventListener('readystatechange', () => (window.first ??= document.querySelector('tbody tr')), true),
    );
    await open('/admin/retail');
    expect(await page.evaluate(() => window.first.isConnected)).toBeTruthy();
    expect(requests).toEqual([]);
  });

  test('gives each table its own sort and page', async ({ page, demo: { open, hasQuery, table, link } }) => {
    await open('/admin/retail?customers.page=2');
    const requests = watchApi(page);
    await link('Next', table('Orders')).click();
    await hasQuery({ 'orders.page': '2', 'customers.page': '2' });
    await startsWith(table('Orders'), 'No. 1057');
    await expect(table('Orders').getByRole('heading')).toBeFocused();

    await link('Order').click();
    await hasQuery({ 'orders.sort': 'name', 'orders.dir': 'asc', 'customers.page': '2' });
    await startsWith(table('Orders'), 'No. 1001');
    await expect(table('Orders').locator('[aria-sort=ascending]')).toHaveText('Order');
    await link('Order').click();
    await startsWith(table('Orders'), 'No. 1063');
    expect(requests).toEqual(Array(3).fill('/api/retail/orders'));
  });

  test('returns both tables to their first page on a new tab or filter, and keeps their sorts', async ({
    page,
    demo: { open, hasQuery, link, field },
  }) => {
    const start = '/admin/retail?orders.page=2&customers.page=2&orders.sort=total';
    await open(start);
    await link('shipped').click();
    await hasQuery({ tab: 'shipped', 'orders.sort': 'total' });
    await counts(page, 'Orders 21');
    await page.goBack();
    await counts(page, 'Orders 63');
    await field('Search').pressSequentially('porto');
    await hasQuery({ q: 'porto', 'orders.sort': 'total' });
    await counts(page, 'Orders 9');
    await counts(page, 'Customers 3');
  });

  test('writes every filter to the URL, and clears them', async ({
    page,
    demo: { open, hasQuery, button, field, controls },
  }) => {
    await open('/admin/retail?since=2026-06-15');
    await pressKeys(field('Placed since'), '02012026');
    await field('Country').selectOption('France');
    await field('Total from').pressSequentially('100');
    await field('Rush only').press('Space');
    await hasQuery({ since: '2026-02-01', country: 'France', min: '100', rush: 'true' });
    await button('Clear filters').click();
    await expect(page).toHaveURL('/admin/retail');
    await expect(field('Placed since')).toHaveValue('');
    await expect.poll(controls).toEqual(['', '', '', '', '', false]);
  });

  test('stops filtering by a date that the keyboard erases', async ({ page, demo: { open, field } }) => {
    await open('/admin/retail?since=2026-06-15&rush=true');
    for (const key of ['Backspace', 'ArrowRight', 'Backspace', 'ArrowRight', 'Backspace']) {
      await field('Placed since').press(key);
    }
    await expect(page).toHaveURL('/admin/retail?rush=true');
    await expect(field('Placed since')).toHaveValue('');
  });

  test('keeps a total that the URL cannot hold in its field, while the other fields go on', async ({
    demo: { open, hasQuery, sees, field },
  }) => {
    await open('/admin/retail');
    await pressKeys(field('Total from'), '1.5');
    await sees('takes a whole number, 0 or more');
    await field('Search').pressSequentially('lyon');
    await hasQuery({ min: '1', q: 'lyon' });
    await expect(field('Total from')).toHaveValue('1.5');
  });

  test('opens an order by URL with no new fetch of the tables, and Escape and Back close it', async ({
    page,
    demo: { open, hasQuery, link },
  }) => {
    await page.setViewportSize(PHONE);
    await open('/admin/retail?orders.page=2');
    const requests = watchApi(page);
    await link('No. 1057').focus();
    const place = await page.evaluate(() => scrollY);
    await page.keyboard.press('Enter');
    await hasQuery({ order: '1057', 'orders.page': '2' });
    await expect(page.locator('dialog:modal', { hasText: 'Ships to' })).toBeVisible();
    await page.keyboard.press('Escape');
    await hasQuery({ 'orders.page': '2' });
    await nextFrames(page);
    await expect(link('No. 1057')).toBeFocused();
    expect(await page.evaluate(() => scrollY)).toBe(place);
    expect(requests).toEqual(['/api/retail/orders/1057']);

    await page.keyboard.press('Enter');
    await expect(page.locator('dialog:modal')).toBeVisible();
    await page.goBack();
    await expect(page.locator('dialog')).toBeHidden();
  });

  test('opens the dialog from a shared address, also for an order that does not exist', async ({
    page,
    demo: { open, button },
  }) => {
    await open('/admin/retail?order=7');
    await expect(page.locator('dialog:modal', { hasText: 'There is no such order.' })).toBeVisible();
    await button('Close').click();
    await expect(page).toHaveURL('/admin/retail');
  });

  test('shows the filters and the dialog before the script loads', async ({
    page,
    demo: { openWithoutScript, controls },
  }) => {
    await openWithoutScript('/admin/retail?q=lyon&country=France&min=100&since=2026-02-01&rush=true&order=1001');
    await expect.poll(controls).toEqual(['lyon', 'France', '100', '2026-02-01', '', true]);
    await expect(page.locator('dialog[open]')).toHaveText(/Order 1001.*Aarhus Bakery/s);
  });

  test('follows its former address, with the query', async ({ page, demo: { open, field } }) => {
    await open('/backoffice/wholesale/orders?search=hotels&status=open&currency=USD');
    await expect(page).toHaveURL('/admin/wholesale?search=hotels&status=open&currency=USD');
    await expect(field('Search')).toHaveValue('hotels');
    await counts(page, 'Orders 7');
  });

  test('shows the last page for one past it, and the first for page 0', async ({ page, demo: { open } }) => {
    await open('/admin/retail?orders.page=9999&customers.page=0');
    await expect(page.locator('.pager span')).toHaveText(['Page 11 of 11', 'Page 1 of 4']);
  });

  test('says so when no row matches, and keeps markup as text', async ({ page, demo: { open, sees } }) => {
    const markup = encodeURIComponent('<img src=x>');
    await open(`/admin/retail?q=${markup}&country=${markup}`);
    await expect(page.getByText('Nothing matches these filters.')).toHaveCount(2);
    await sees('"<img src=x>"');
    await expect(page.locator('img')).toHaveCount(0);
  });

  test('recovers from a failed fetch', async ({ page, demo: { open, table, link, button } }) => {
    await open('/admin/retail');
    await page.route('**/api/wholesale/orders?*', (route) => route.fulfill({ status: 404 }), { times: 1 });
    await link('wholesale').click();
    await button('Try again').click();
    await startsWith(table('Orders'), 'No. 5042');
  });
});
