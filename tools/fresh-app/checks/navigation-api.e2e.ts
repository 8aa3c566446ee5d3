// Writes and retained keys under the router's Navigation API integration.
import { nextFrames } from '../../browser/frames';
import { expect, test } from '../served-check';

test('the input keeps the focus, and the page its place', async ({ page }) => {
  await page.goto('/list');
  await page.click('input');
  const top = await page.evaluate(() => scrollY);
  await page.keyboard.type('the quick brown fox', { delay: 25 });
  await expect(page).toHaveURL('/list?q=the%20quick%20brown%20fox');
  await nextFrames(page);
  expect(await page.evaluate(() => document.activeElement?.tagName)).toBe('INPUT');
  expect(await page.evaluate(() => scrollY)).toBe(top);
});

test('Back undoes a push, and writes go on after it', async ({ page }) => {
  await page.goto('/list');
  await page.press('input', 'a');
  await expect(page).toHaveURL('/list?q=a');
  await page.click('button');
  await expect(page).toHaveURL('/list?q=a&page=2');
  await page.goBack();
  await expect(page.locator('h1')).toHaveText('Page 1');
  await page.locator('input').fill('b');
  await expect(page).toHaveURL('/list?q=b');
  await page.goForward();
  await expect(page.locator('h1')).toHaveText('Page 2');
  await expect(page.locator('input')).toHaveValue('a');
});

test('a retained key survives a redirect, a write, a link and Back', async ({ page }) => {
  await page.goto('/old?tenant=acme');
  await expect(page).toHaveURL('/list?tenant=acme');
  await page.click('button');
  await expect(page).toHaveURL('/list?tenant=acme&page=2');
  await page.getByRole('link').click();
  await expect(page).toHaveURL('/list?tenant=acme');
  await page.goBack();
  await expect(page.locator('h1')).toHaveText('Page 2');
  await expect(page).toHaveURL('/list?tenant=acme&page=2');
});

test('a record that is not found keeps its address, and is asked for again', async ({ page }) => {
  await page.goto('/note');
  await page.click('button');
  await expect(page).toHaveURL('/note?page=2');
  await page.goBack();
  await expect(page.locator('h1')).toHaveText('Page 1');
  await expect(page).toHaveURL('/note');
  await page.evaluate(() => sessionStorage.setItem('hasNote', 'yes'));
  // There is no Forward: this integration ends a step back at any guard's redirect, and replaces the entry that is shown.
  await page.reload();
  await expect(page.locator('router-outlet')).toBeAttached();
  await nextFrames(page);
  await expect(page.locator('h1')).toHaveCount(0);
  await expect(page).toHaveURL('/note');
});

test('a write on a keepUrl page keeps the visible path, through Back and reload', async ({ page }) => {
  await page.goto('/item/abc');
  await page.click('button');
  await expect(page).toHaveURL('/item/abc?page=2');
  await page.click('button');
  await expect(page).toHaveURL('/item/abc?page=3');
  await page.goBack();
  await expect(page.locator('h1')).toHaveText('Page 2');
  await page.reload();
  await expect(page.locator('h1')).toHaveText('Page 2');
  await expect(page).toHaveURL('/item/abc?page=2');
});
