import { expect, test } from './fixtures/demo';

const WAYS_TO_CLOSE = {
  button: (page) => page.getByRole('button', { name: 'Close' }).click(),
  Escape: (page) => page.keyboard.press('Escape'),
  backdrop: (page) => page.mouse.click(5, 5),
};

async function openOrder(page, name) {
  await page.getByRole('link', { name }).click();
  await expect(page.locator('dialog:modal', { hasText: 'Ships to' })).toBeVisible();
}

/** Waits for a closed order to leave the address, and for the router, which rewrites the entry that it arrives at. */
async function returnsTo(page, list) {
  await expect(page).toHaveURL(list);
  await expect(page.getByText('Ships to')).toHaveCount(0);
}

test.describe('the Back button', () => {
  test('does something each time after a search that a click on a product cut short', async ({
    page,
    demo: { open, address, sees, link, field },
  }) => {
    await open('/docs');
    await link('Shop').click();
    await field('Search').press('o');
    await page.locator('.card').first().click();
    await sees('The id is the number');
    await page.goBack();
    await sees('Things for the home');
    const afterFirst = address();
    await page.goBack();
    await expect(page).not.toHaveURL(afterFirst);
  });

  test('undoes a filter after orders were closed by button, Escape and backdrop', async ({
    page,
    demo: { open, address, link },
  }) => {
    await open('/admin/retail');
    await link('Order').click();
    await expect(link('No. 1001')).toBeVisible();
    const list = address();
    for (const [index, close] of Object.values(WAYS_TO_CLOSE).entries()) {
      await openOrder(page, `No. 100${index + 1}`);
      await close(page);
      await returnsTo(page, list);
    }
    await page.goBack();
    await expect(page).toHaveURL('/admin/retail');
  });

  test('leaves the list after an order that Forward and a reload brought back was closed', async ({
    page,
    demo: { open, link },
  }) => {
    await open('/docs');
    await link('Back office').click();
    await openOrder(page, 'No. 1063');
    await page.goBack();
    await expect(page.locator('dialog')).toBeHidden();
    await page.goForward();
    await expect(page.locator('dialog:modal')).toBeVisible();
    await page.reload();
    await page.locator('dialog:modal').press('Escape');
    await returnsTo(page, '/admin/retail');
    await page.goBack();
    await expect(page).toHaveURL('/docs');
  });

  test('stays on the site, with no new entry, when an order that was opened by its address is closed', async ({
    page,
    demo: { open },
  }) => {
    for (const close of Object.values(WAYS_TO_CLOSE)) {
      await open('/admin/retail?tab=open&order=1001');
      const entries = await page.evaluate(() => history.length);
      await close(page);
      await expect(page).toHaveURL('/admin/retail?tab=open');
      expect(await page.evaluate(() => history.length)).toBe(entries);
    }
  });

  test('keeps a search that was typed just before an order was opened and closed', async ({
    page,
    demo: { open, hasQuery, field },
  }) => {
    await open('/admin/retail');
    await field('Search').press('o');
    await openOrder(page, 'No. 1063');
    await page.keyboard.press('Escape');
    await hasQuery({ q: 'o' });
    await page.goBack();
    await expect(page).toHaveURL('/admin/retail');
  });
});
