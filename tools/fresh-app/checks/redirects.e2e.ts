// Retained keys through redirects on first load, and writes on a page that `keepUrl` shows.
import type { Page } from '@playwright/test';
import { expect, test } from '../served-check';

function leadsTo(first: string, address: string, heading: string) {
  return async ({ page }) => {
    await page.goto(first);
    await expect(page.locator('h1')).toHaveText(heading);
    await expect(page).toHaveURL(address);
  };
}

async function append(page: Page, letter: string): Promise<void> {
  await page.press('input', 'End');
  await page.keyboard.press(letter);
}

/** Writes on the fallback's page, and again after each way to come back to it. `address` lacks only the written text. */
async function expectWritesToHold(page: Page, address: string): Promise<void> {
  const expectWritten = async (text: string): Promise<void> => {
    await expect(page).toHaveURL(address + text);
    await expect(page.locator('input')).toHaveValue(text);
  };
  await append(page, 'a');
  await expectWritten('a');

  await page.getByText('Away').click();
  await expect(page.locator('h1')).toBeVisible();
  await page.goBack();
  await expectWritten('a');
  await append(page, 'b');
  await expectWritten('ab');

  await page.reload();
  await expectWritten('ab');
  await page.reload();
  await expectWritten('ab');
  await append(page, 'c');
  await expectWritten('abc');
}

test(
  'a retained key survives a redirectTo',
  leadsTo('/old?tenant=acme&x=1', '/product/1?tenant=acme', 'Product 1, page 1, for acme'),
);

test(
  'a retained key survives a guard',
  leadsTo('/guarded?tenant=acme&x=1', '/product/2?tenant=acme', 'Product 2, page 1, for acme'),
);

test(
  'a retained key survives both in turn',
  leadsTo('/both?tenant=acme', '/product/1?tenant=acme', 'Product 1, page 1, for acme'),
);

test(
  'toRedirect carries values, other keys and the fragment',
  leadsTo('/item/7?p=3&x=1#top', '/product/7?page=3&x=1#top', 'Product 7, page 3, for nobody'),
);

test('a record that is not found keeps its address, and a reload asks again', async ({ page }) => {
  await page.goto('/product/5?tenant=acme');
  await page.getByText('Sold out').click();
  await append(page, 'a');
  await expect(page).toHaveURL('/product/404?tenant=acme&q=a');
  await page.goBack();
  await expect(page.locator('h1')).toHaveText('Product 5, page 1, for acme');
  await page.goForward();
  await expect(page.locator('input')).toBeVisible();
  await page.evaluate(() => sessionStorage.setItem('isInStock', 'yes'));
  await page.reload();
  await expect(page.locator('h1')).toHaveText('Product 404, page 1, for acme');
});

test('a write holds on a keepUrl page that was loaded', async ({ page }) => {
  await page.goto('/product/abc');
  await expectWritesToHold(page, '/product/abc?q=');
});

test('a write holds on a keepUrl page that a link led to, and Back leaves it', async ({ page }) => {
  await page.goto('/product/5?tenant=acme');
  await page.getByText('Broken').click();
  await expectWritesToHold(page, '/product/abc?tenant=acme&q=');
  await page.goBack();
  await expect(page.locator('h1')).toHaveText('Product 5, page 1, for acme');
});
