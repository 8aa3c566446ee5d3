import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { arrivesAt, hasFocus, link, open, page, table, useBrowser } from './fixtures/browser';

const TABLES = ['Orders', 'Customers'];

const fail = (route) => route.fulfill({ status: 404 });
const hang = () => undefined;
const retryIn = (part) => part.getByRole('button', { name: 'Try again' });

async function assertShowsNothingOld(name) {
  assert.equal((await table(name).getByRole('heading').innerText()).trim(), name);
  assert.equal(await table(name).locator('tbody tr, .pager').count(), 0);
}

describe('an API that fails or hangs', () => {
  useBrowser();

  it('leaves no old rows or count after a failure, and a retry keeps the focus', async () => {
    await open('/admin/retail');
    await page.route('**/api/**', fail);
    await link('wholesale').click();
    for (const name of TABLES) {
      await retryIn(table(name)).waitFor();
      await assertShowsNothingOld(name);
      await Promise.all([page.waitForResponse('**/api/**'), retryIn(table(name)).press('Enter')]);
      await table(name).getByText('could not be loaded').waitFor();
      assert.ok(await hasFocus(retryIn(table(name))));
    }
    await page.unroute('**/api/**');
    await page.keyboard.press('Enter');
    await table('Customers').getByText('Hotels').first().waitFor();
    assert.ok(await hasFocus(table('Customers').getByRole('heading')));
  });

  it('shows that it is loading during a hang, and then offers a retry', async () => {
    await page.clock.install();
    await open('/admin/retail');
    await page.route('**/api/**', hang, { times: 2 });
    await link('wholesale').click();
    for (const name of TABLES) {
      await table(name).getByText('Loading…').waitFor();
      await assertShowsNothingOld(name);
    }
    await page.clock.fastForward(3000);
    await retryIn(table('Orders')).click();
    await link('No. 5042').waitFor();
    await page.clock.fastForward(15_000);
    await table('Customers').getByText('could not be loaded').waitFor();
  });

  it("offers a retry in an order's dialog, which keeps the focus and can be closed", async () => {
    const dialog = page.locator('dialog:modal');
    await page.clock.install();
    await open('/admin/retail');
    await page.route('**/orders/1063', fail, { times: 1 });
    await link('No. 1063').click();
    await retryIn(dialog).press('Enter');
    await dialog.getByText('Ships to').waitFor();
    assert.ok(await hasFocus(dialog.getByRole('button', { name: 'Close' })));
    await page.keyboard.press('Enter');
    await arrivesAt('/admin/retail');

    await page.route('**/orders/1062', hang);
    await link('No. 1062').click();
    await dialog.getByText('Loading…').waitFor();
    await page.clock.fastForward(3000);
    await retryIn(dialog).press('Escape');
    await arrivesAt('/admin/retail');
  });

  it('keeps the focus in a table whose rows a link of its own replaces', async () => {
    await open('/admin/retail');
    await link('Spent').press('Enter');
    await page.locator('[aria-busy=false] [aria-sort=ascending]').waitFor();
    assert.ok(await hasFocus(link('Spent')));
    await table('Customers').locator('tbody a').first().press('Enter');
    await page.getByRole('heading', { name: 'Customers 1', exact: true }).waitFor();
    assert.equal(await table('Customers').locator(':focus').count(), 1);
  });
});
