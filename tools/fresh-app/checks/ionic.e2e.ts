// Signals, writes, links and forms work in Ionic's own outlet, also on the pages that it keeps.
import type { Page } from '@playwright/test';
import { expect, test } from '../served-check';

/** Expects the URL, and what the page on top says. It gives its number first, so a page that was kept can be told. */
async function expectPage(page: Page, url: string, text: string): Promise<void> {
  await expect(page).toHaveURL(url);
  // Both pages show for a moment, while Ionic swaps them.
  await expect.poll(async () => (await page.locator('output:visible').allInnerTexts()).join(' | ')).toEqual(text);
}

const press = (page: Page, text: string): Promise<void> =>
  page.getByText(text, { exact: true }).filter({ visible: true }).click();

test('each write, key and link shows', async ({ page }) => {
  await page.goto('/tabs/shop');
  for (const number of [2, 3]) {
    await press(page, 'Next page');
    await expectPage(page, `/tabs/shop?page=${number}`, `list 1: ${number} ${number}`);
  }
  await page.locator('input').pressSequentially('oak');
  await expectPage(page, '/tabs/shop?q=oak', 'list 1: 1 oak 1');
  await press(page, 'Last page');
  await expectPage(page, '/tabs/shop?page=9&q=oak', 'list 1: 9 oak 9');
});

test('a page that was kept has its own values, and writes again', async ({ page }) => {
  await page.goto('/tabs/shop?q=oak&tenant=a');
  await press(page, 'Next page');
  await expectPage(page, '/tabs/shop?q=oak&tenant=a&page=2', 'list 1: 2 oak 2');
  await press(page, 'First item');
  await expectPage(page, '/tabs/shop/1?tenant=a', 'item 2: 1 1');
  await press(page, 'Zoom');
  await expectPage(page, '/tabs/shop/1?tenant=a&zoom=2', 'item 2: 1 2');
  await press(page, 'Next item');
  await expectPage(page, '/tabs/shop/2?tenant=a', 'item 3: 2 1');

  await page.goBack();
  await expectPage(page, '/tabs/shop/1?tenant=a&zoom=2', 'item 2: 1 2');
  await press(page, 'Zoom');
  await expectPage(page, '/tabs/shop/1?tenant=a&zoom=3', 'item 2: 1 3');
  await press(page, 'Up');
  await expectPage(page, '/tabs/shop?q=oak&tenant=a&page=2', 'list 1: 2 oak 2');
  await page.locator('input').press('End');
  await page.locator('input').pressSequentially('s');
  await expectPage(page, '/tabs/shop?q=oaks&tenant=a', 'list 1: 1 oaks 1');
});

test('a tab comes back as it was left', async ({ page }) => {
  await page.goto('/tabs/shop');
  await press(page, 'Next page');
  await expectPage(page, '/tabs/shop?page=2', 'list 1: 2 2');
  await press(page, 'About');
  await expectPage(page, '/tabs/about', 'about');
  await press(page, 'Shop');
  await expectPage(page, '/tabs/shop?page=2', 'list 1: 2 2');
  await press(page, 'Next page');
  await expectPage(page, '/tabs/shop?page=3', 'list 1: 3 3');
});
