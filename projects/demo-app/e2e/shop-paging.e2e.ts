import { nextFrames } from '../../../tools/browser/frames';
import { expect, PHONE, test } from './fixtures/demo';

test.describe('the pages of the shop', () => {
  for (const [asked, shown] of [
    [9999, 20],
    [0, 1],
  ]) {
    test(`names page ${shown} in the header and the pager at ?page=${asked}`, async ({ page, demo: { open } }) => {
      await open(`/shop/all?page=${asked}`);
      const texts = await page.locator('.whereabouts, .pager span').allTextContents();
      expect(texts).toEqual([`all, page ${shown}`, `Page ${shown} of 20`]);
    });
  }

  test('says why page 0 was ignored', async ({ demo: { open, sees } }) => {
    await open('/shop/all?page=0');
    await sees('Expected a whole number, 1 or more.');
  });

  async function expectResultsInView(page) {
    await expect(page.locator('.whereabouts')).toHaveText('all, page 2');
    await nextFrames(page);
    const heading = page.getByRole('heading', { name: '240 found' });
    await expect(heading).toBeFocused();
    for (const part of [heading, page.locator('.card').first()]) await expect(part).toBeInViewport({ ratio: 0.99 });
  }

  test('brings the results into view after Next on a phone', async ({ page, demo: { open, link } }) => {
    await page.setViewportSize(PHONE);
    await open('/shop/all');
    await link('Next').click();
    await expectResultsInView(page);
  });

  test('moves the focus to the results after Next by keyboard', async ({ page, demo: { open, link, tabTo } }) => {
    await open('/shop/all');
    await tabTo(link('Next'));
    await page.keyboard.press('Enter');
    await expectResultsInView(page);
    await page.keyboard.press('Tab');
    await expect(page.locator('.card').first()).toBeFocused();
  });
});
