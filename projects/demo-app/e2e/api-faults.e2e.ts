import { expect, test } from './fixtures/demo';

const TABLES = ['Orders', 'Customers'];

const fail = (route) => route.fulfill({ status: 404 });
const hang = () => undefined;
const retryIn = (part) => part.getByRole('button', { name: 'Try again' });

async function expectNothingOld(table, name) {
  await expect(table.getByRole('heading')).toHaveText(name);
  await expect(table.locator('tbody tr, .pager')).toHaveCount(0);
}

test.describe('an API that fails or hangs', () => {
  test('leaves no old rows or count after a failure, and a retry keeps the focus', async ({
    page,
    demo: { open, table, link },
  }) => {
    await open('/admin/retail');
    await page.route('**/api/**', fail);
    await link('wholesale').click();
    for (const name of TABLES) {
      await expect(retryIn(table(name))).toBeVisible();
      await expectNothingOld(table(name), name);
      await Promise.all([page.waitForResponse('**/api/**'), retryIn(table(name)).press('Enter')]);
      await expect(table(name).getByText('could not be loaded')).toBeVisible();
      await expect(retryIn(table(name))).toBeFocused();
    }
    await page.unroute('**/api/**');
    await page.keyboard.press('Enter');
    await expect(table('Customers').getByText('Hotels').first()).toBeVisible();
    await expect(table('Customers').getByRole('heading')).toBeFocused();
  });

  test('shows that it is loading during a hang, and then offers a retry', async ({
    page,
    demo: { open, table, link },
  }) => {
    await page.clock.install();
    await open('/admin/retail');
    await page.route('**/api/**', hang, { times: 2 });
    await link('wholesale').click();
    for (const name of TABLES) {
      await expect(table(name).getByText('Loading…')).toBeVisible();
      await expectNothingOld(table(name), name);
    }
    await page.clock.fastForward(3000);
    await retryIn(table('Orders')).click();
    await expect(link('No. 5042')).toBeVisible();
    await page.clock.fastForward(15_000);
    await expect(table('Customers').getByText('could not be loaded')).toBeVisible();
  });

  test("offers a retry in an order's dialog, which keeps the focus and can be closed", async ({
    page,
    demo: { open, link },
  }) => {
    const dialog = page.locator('dialog:modal');
    await page.clock.install();
    await open('/admin/retail');
    await page.route('**/orders/1063', fail, { times: 1 });
    await link('No. 1063').click();
    await retryIn(dialog).press('Enter');
    await expect(dialog.getByText('Ships to')).toBeVisible();
    await expect(dialog.getByRole('button', { name: 'Close' })).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL('/admin/retail');

    await page.route('**/orders/1062', hang);
    await link('No. 1062').click();
    await expect(dialog.getByText('Loading…')).toBeVisible();
    await page.clock.fastForward(3000);
    await retryIn(dialog).press('Escape');
    await expect(page).toHaveURL('/admin/retail');
  });

  test('keeps the focus in a table whose rows a link of its own replaces', async ({
    page,
    demo: { open, table, link },
  }) => {
    await open('/admin/retail');
    await link('Spent').press('Enter');
    await expect(page.locator('[aria-busy=false] [aria-sort=ascending]')).toBeVisible();
    await expect(link('Spent')).toBeFocused();
    await table('Customers').locator('tbody a').first().press('Enter');
    await expect(page.getByRole('heading', { name: 'Customers 1', exact: true })).toBeVisible();
    await expect(table('Customers').locator(':focus')).toHaveCount(1);
  });
});
