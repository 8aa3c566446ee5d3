// `read(context)` in the router's own `resources`.
import { expect, test } from '../served-check';

test('a resource loads again for another value of its own, and only then', async ({ page }) => {
  await page.goto('/de/product/7?tags=a,b');
  await expect(page.locator('p')).toHaveText('7 ["a","b"] "de"');
  await page.locator('input').pressSequentially('oak');
  await expect(page).toHaveURL('/de/product/7?tags=a,b&q=oak');
  await page.getByRole('link').click();
  await expect(page.locator('h1')).toHaveText('8');
  await expect(page.locator('p')).toHaveText('7 ["a","b"] "de" 8');
});
