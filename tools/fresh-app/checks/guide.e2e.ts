// The guide's app does what the guide says.
import { expect, test } from '../served-check';

test('the list searches, sorts, pages and clears', async ({ page }) => {
  await page.goto('/products?page=2');
  await page.getByLabel('Search').fill('1');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('/products?q=1');
  await page.getByText('Cheapest first').click();
  await expect(page.locator('p').first()).toHaveText('Lamp 21, €79');
  await page.getByText('Next page').click();
  await expect(page.locator('p')).toHaveText(['Lamp 10, €90', 'Lamp 1, €99']);
  await page.getByText('Clear all').click();
  await expect(page).toHaveURL('/products');
  await expect(page.getByLabel('Search')).toHaveValue('');
});

for (const [path, heading, address = path] of [
  ['/product/abc', 'Not found'],
  ['/product/99', 'Not found'],
  ['/Product/007', 'Lamp 7', '/product/7'],
]) {
  test(`${path} shows "${heading}"`, async ({ page }) => {
    await page.goto(path);
    await expect(page.locator('h1')).toHaveText(heading);
    await expect(page).toHaveURL(address);
  });
}
