// `check`, `push` with a time, and `injectAbsoluteUrl`.
import type { Page } from '@playwright/test';
import { pressKeys } from '../../browser/frames';
import { expect, test } from '../served-check';

const PAGE = '/#/stays/7-oak-lodge';

function expectQuery(page: Page, query: string): Promise<void> {
  return expect.poll(() => page.evaluate(() => location.pathname + location.hash)).toEqual(PAGE + query);
}

test('a refused day stays as typed, and is written once the other makes it good', async ({ page }) => {
  await page.goto(`${PAGE}?from=2026-05-09`);
  await expect(page.locator('#from')).toHaveValue('2026-05-09');
  await pressKeys(page.locator('#to'), '05022026');
  await expect(page.locator('output')).toHaveText('a day on or after the first');
  await expectQuery(page, '?from=2026-05-09');

  await pressKeys(page.locator('#from'), '04');
  await expectQuery(page, '?to=2026-05-02&from=2026-04-09');
  await expect(page.locator('output')).toHaveText('');

  await pressKeys(page.locator('#from'), ['ArrowLeft', 'ArrowUp']);
  await expectQuery(page, '?from=2026-05-09');
  await expect(page.locator('#to')).toHaveValue('2026-05-02');
});

test('a typed word is one step back', async ({ page }) => {
  await page.goto(PAGE);
  await pressKeys(page.locator('#q'), 'lake');
  await expectQuery(page, '?q=lake');
  await page.goBack();
  await expectQuery(page, '');
  await expect(page.locator('#q')).toHaveValue('');
});

test('Back undoes a write that removes the last pair', async ({ page }) => {
  await page.goto(`${PAGE}#photo=3`);
  await page.getByRole('button').click();
  await expectQuery(page, '');
  await page.goBack();
  await expectQuery(page, '#photo=3');
});

test('the link to share opens the same page, and has no mark at its end', async ({ page }) => {
  await page.goto(`${PAGE}?q=Inc.`);
  const shared = `${new URL(page.url()).origin}${PAGE}?q=Inc%2E`;
  await expect.poll(() => page.getAttribute('#share', 'href')).toEqual(shared);
  await page.goto('about:blank');
  await page.goto(shared);
  await expect(page.locator('#q')).toHaveValue('Inc.');
});
