import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { address, arrivesAt, button, field, hasQuery, link, open, page, sees, useBrowser } from './fixtures/browser';

const WAYS_TO_CLOSE = {
  button: () => button('Close').click(),
  Escape: () => page.keyboard.press('Escape'),
  backdrop: () => page.mouse.click(5, 5),
};

async function openOrder(name) {
  await link(name).click();
  await page.locator('dialog:modal', { hasText: 'Ships to' }).waitFor();
}

/** Waits for a closed order to leave the address, and for the router, which rewrites the entry that it arrives at. */
async function returnsTo(list) {
  await arrivesAt(list);
  await page.getByText('Ships to').waitFor({ state: 'detached' });
}

describe('the Back button', () => {
  useBrowser();

  it('does something each time after a search that a click on a product cut short', async () => {
    await open('/docs');
    await link('Shop').click();
    await field('Search').press('o');
    await page.locator('.card').first().click();
    await sees('The id is the number');
    await page.goBack();
    await sees('Things for the home');
    const afterFirst = address();
    await page.goBack();
    assert.notEqual(address(), afterFirst);
  });

  it('undoes a filter after orders were closed by button, Escape and backdrop', async () => {
    await open('/admin/retail');
    await link('Order').click();
    await link('No. 1001').waitFor();
    const list = address();
    for (const [index, close] of Object.values(WAYS_TO_CLOSE).entries()) {
      await openOrder(`No. 100${index + 1}`);
      await close();
      await returnsTo(list);
    }
    await page.goBack();
    assert.equal(address(), '/admin/retail');
  });

  it('leaves the list after an order that Forward and a reload brought back was closed', async () => {
    await open('/docs');
    await link('Back office').click();
    await openOrder('No. 1063');
    await page.goBack();
    await page.locator('dialog').waitFor({ state: 'hidden' });
    await page.goForward();
    await page.locator('dialog:modal').waitFor();
    await page.reload();
    await page.locator('dialog:modal').press('Escape');
    await returnsTo('/admin/retail');
    await page.goBack();
    assert.equal(address(), '/docs');
  });

  it('stays on the site, with no new entry, when an order that was opened by its address is closed', async () => {
    for (const close of Object.values(WAYS_TO_CLOSE)) {
      await open('/admin/retail?tab=open&order=1001');
      const entries = await page.evaluate(() => history.length);
      await close();
      await arrivesAt('/admin/retail?tab=open');
      assert.equal(await page.evaluate(() => history.length), entries);
    }
  });

  it('keeps a search that was typed just before an order was opened and closed', async () => {
    await open('/admin/retail');
    await field('Search').press('o');
    await openOrder('No. 1063');
    await page.keyboard.press('Escape');
    await hasQuery({ q: 'o' });
    await page.goBack();
    assert.equal(address(), '/admin/retail');
  });
});
