// An app that has moved over only in part.
import { expect, test } from '../served-check';

test('the shell has the address bar in its constructor, and then writes and links', async ({ page }) => {
  await page.goto('/signet/tx/a?symbol=X');
  await expect(page.locator('h1')).toHaveText('signet X /signet/tx/b');
  await page.press('input', 'End');
  await page.keyboard.type('Y');
  await expect(page).toHaveURL('/signet/tx/a?symbol=XY');
  await page.getByRole('link', { name: 'Next' }).click();
  await expect(page).toHaveURL('/signet/tx/b');
});

test('one editor serves two pages, and commands go with the other inputs of a link', async ({ page }) => {
  await page.goto('/editor');
  await expect(page.locator('h2')).toHaveText('New');
  await page.getByRole('link', { name: 'Edit' }).click();
  await expect(page).toHaveURL('/editor/7?rev=2#top');
  await expect(page.locator('h2')).toHaveText('7');
});
