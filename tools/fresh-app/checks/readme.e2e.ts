// Tries a cast value, a write, a link and a 404 in the README's first example.
import { expect, test } from '../served-check';

test('casts, writes, links and refuses', async ({ page }) => {
  await page.goto('/product/41?count=2');
  await expect(page.getByText('Product 41, 2 in the basket')).toBeVisible();
  await page.getByRole('button').click();
  await expect(page).toHaveURL('/product/41?count=3');
  await page.getByRole('link').click();
  await expect(page.getByText('Product 42, 1 in the basket')).toBeVisible();
  await page.goto('/product/abc');
  await expect(page.getByText('Not found')).toBeVisible();
});
