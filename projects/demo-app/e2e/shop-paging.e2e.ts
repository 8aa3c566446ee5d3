import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { hasFocus, link, open, page, PHONE, scrollingSettles, sees, tabTo, useBrowser } from './fixtures/browser';

describe('the pages of the shop', () => {
  useBrowser();

  for (const [asked, shown] of [
    [9999, 20],
    [0, 1],
  ]) {
    it(`names page ${shown} in the header and the pager at ?page=${asked}`, async () => {
      await open(`/shop/all?page=${asked}`);
      const texts = await page.locator('.whereabouts, .pager span').allTextContents();
      assert.deepEqual(texts, [`all, page ${shown}`, `Page ${shown} of 20`]);
    });
  }

  it('says why page 0 was ignored', async () => {
    await open('/shop/all?page=0');
    await sees('Expected a whole number, 1 or more.');
  });

  async function assertResultsAreShown() {
    await sees('all, page 2');
    await scrollingSettles();
    const heading = page.getByRole('heading', { name: '240 found' });
    assert.ok(await hasFocus(heading));
    for (const part of [heading, page.locator('.card').first()]) {
      const { y, height } = await part.boundingBox();
      assert.ok(y >= 0 && y + height <= page.viewportSize().height, `It is at ${y}.`);
    }
  }

  it('brings the results into view after Next on a phone', async () => {
    await page.setViewportSize(PHONE);
    await open('/shop/all');
    await link('Next').click();
    await assertResultsAreShown();
  });

  it('moves the focus to the results after Next by keyboard', async () => {
    await open('/shop/all');
    await tabTo(link('Next'));
    await page.keyboard.press('Enter');
    await assertResultsAreShown();
    await page.keyboard.press('Tab');
    assert.ok(await hasFocus(page.locator('.card').first()));
  });
});
