import { expect, test } from './fixtures/demo';

test.describe('the search page', () => {
  test("shows the schema's error on the search page, and recovers", async ({ page, demo: { open, sees, field } }) => {
    await open('/search?q=o');
    await sees('Type at least two characters.');
    await field('Words').fill('oak');
    await expect(page.locator('.card').first()).toBeVisible();
    await expect(page.locator('.card')).toHaveCount(8);
  });

  for (const limit of ['0', '1.5', '25']) {
    test(`gives the rule for a limit of ${limit}`, async ({ page, demo: { open, field } }) => {
      await open('/search?q=oak');
      await field('Limit').pressSequentially(limit);
      await expect(page).toHaveURL(`/search?q=oak&limit=${limit}`);
      await expect(page.getByRole('alert')).toHaveText('The limit is a whole number from 1 to 24.');
    });
  }

  test('takes the default for an empty limit', async ({ page, demo: { open, field } }) => {
    await open('/search?q=oak&limit=3');
    await expect(page.locator('.card')).toHaveCount(3);
    await field('Limit').press('ControlOrMeta+a');
    await page.keyboard.press('Backspace');
    await expect(page).toHaveURL('/search?q=oak');
    await expect(page.locator('.card').nth(7)).toBeVisible();
    await open('/search?q=oak&limit=');
    await expect(page.locator('.card')).toHaveCount(8);
  });
});
