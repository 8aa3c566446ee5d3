// Writes and signals under `withViewTransitions()`.
import { nextFrames } from '../../browser/frames';
import { expect, test } from '../served-check';

test('typing loses no letter', async ({ page }) => {
  await page.goto('/user/1');
  await page.locator('input').pressSequentially('the quick brown fox', { delay: 25 });
  await expect(page).toHaveURL('/user/1?q=the%20quick%20brown%20fox');
  await expect(page.locator('input')).toHaveValue('the quick brown fox');
});

test('a write animates unless it is skipped', async ({ page }) => {
  await page.goto('/user/1');
  await page.press('input', 'a');
  await expect(page.locator('output')).toHaveText('1');
});

test('isUrlWrite skips the transition of a write, and not that of a link', async ({ page }) => {
  await page.goto('/user/1?skip=1');
  await page.press('input', 'a');
  await expect(page).toHaveURL('/user/1?skip=1&q=a');
  await nextFrames(page);
  await expect(page.locator('output')).toHaveText('0');
  await page.getByRole('link').click();
  await expect(page.locator('output')).toHaveText('1');
});

test("a lazy child's constructor sees its parent's new value", async ({ page }) => {
  await page.goto('/user/1');
  await expect(page.locator('h1')).toHaveText('User 1');
  await page.getByRole('link').click();
  await expect(page.locator('h2')).toHaveText('Own 2, parent 2');
});
