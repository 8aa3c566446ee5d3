import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { address, arrivesAt, button, field, hasFocus, link, open, page, sees, useBrowser } from './fixtures/browser';

const says = (text) => page.getByRole('status').filter({ hasText: text }).waitFor();

describe('addresses to share', () => {
  useBrowser();

  it("leads from a product's id or an outdated slug to its address, with no extra history entry", async () => {
    await open('/docs');
    for (const segment of ['7', '7-an-old-name']) {
      await open(`/product/${segment}/reviews?stars=5&ref=mail#top`);
      assert.equal(address(), '/product/7-nordic-clay-chair/reviews?stars=5&ref=mail#top');
      await page.goBack();
      assert.equal(address(), '/docs');
    }
  });

  it('copies the absolute URL, with text that was typed a moment ago, and says so', async () => {
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await open('/shop/lamps?currency=GBP');
    await field('Search').pressSequentially('oak');
    await button('Copy link to share').click();
    await says('Link copied.');
    await page.waitForURL(/q=oak/);
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), page.url());
  });

  it('shows the URL, selected, when the clipboard refuses', async () => {
    await page.addInitScript(() => {
      navigator.clipboard.writeText = () => Promise.reject(new DOMException('Denied', 'NotAllowedError'));
    });
    await open('/product/7');
    await button('Copy link to share').click();
    await says('could not be copied');
    assert.ok(await hasFocus(field('Link to this page')));
    assert.equal(await page.evaluate(() => String(getSelection())), page.url());
    await link('Next product').click();
    await arrivesAt('/product/8-nordic-clay-table');
    await sees('The id is the number 8.');
    assert.equal(await field('Link to this page').count(), 0);
  });
});
