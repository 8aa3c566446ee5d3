import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { address, arrivesAt, link, open, page, sees, useBrowser } from './fixtures/browser';

describe('the currency', () => {
  useBrowser();

  it('changes the prices, and keeps the rest of the URL', async () => {
    await open('/product/1/reviews?stars=4');
    assert.equal(await page.locator('.price').innerText(), '€19');
    await link('USD').click();
    await arrivesAt('/product/1-nordic-amber-lamp/reviews?currency=USD&stars=4');
    await sees('$21');
    await link('EUR').click();
    await arrivesAt('/product/1-nordic-amber-lamp/reviews?stars=4');
    await sees('€19');
  });

  it('stays through every link of the menu, a redirect and a fallback', async () => {
    await open('/?currency=GBP');
    assert.equal(address(), '/shop/all?currency=GBP');
    for (const [name, path] of [
      ['Collections', '/collection/nordic?'],
      ['Search', '/search?q=oak&'],
      ['Help', '/docs?'],
      ['Cars', '/cars-list/name/c2623f/2015/4-door?'],
      ['Back office', '/admin/retail?'],
      ['Playground', '/playground?'],
      ['Team', '/team/1?'],
      ['Team 0', '/404?'],
    ]) {
      await link(name).click();
      await arrivesAt(`${path}currency=GBP`);
    }
  });

  it('is in the href of every link, so that a new tab has it', async () => {
    for (const path of ['/shop/all', '/admin/retail', '/collection/nordic']) {
      await open(`${path}?currency=GBP`);
      await sees('£');
      const lacking = await page.locator('a:not([href*="currency=GBP"])').allTextContents();
      assert.deepEqual(lacking, ['EUR', 'USD']);
    }
  });
});
