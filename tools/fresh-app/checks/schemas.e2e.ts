// Reads what the three schema libraries made of a good URL and of a bad one.
import { expect, test } from '../served-check';

test('takes a good URL and refuses a bad one', async ({ page }) => {
  await page.goto('/');
  const found = await page.locator('html[data-schemas]').getAttribute('data-schemas');
  expect(JSON.parse(found ?? '')).toEqual([{ zod: 1, valibot: ['a', 'b'], arktype: 3 }, null]);
});
