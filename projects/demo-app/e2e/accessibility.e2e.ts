import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import axe from 'axe-core';
import {
  address,
  arrivesAt,
  hasFocus,
  link,
  open,
  openWithoutScript,
  page,
  PHONE,
  sees,
  tabTo,
  useBrowser,
} from './fixtures/browser';

describe('accessibility', () => {
  useBrowser();

  it('works by keyboard', async () => {
    await open('/shop/all');
    await tabTo(page.getByLabel('sale', { exact: true }));
    await page.keyboard.press('Space');
    await arrivesAt('/shop/all?tags=sale');
    await tabTo(page.locator('.card').first());
    await page.keyboard.press('Enter');
    await sees('The id is the number');
    await open('/playground');
    await tabTo(page.getByRole('button', { name: 'Bad values' }));
    await page.keyboard.press('Enter');
    await sees('E_CAST_BOOLEAN');
  });

  for (const [when, visit] of [
    ['after', open],
    ['before', openWithoutScript],
  ]) {
    it(`skips the header with the first link, ${when} the script loads`, async () => {
      await visit('/shop/lamps?sort=price');
      await page.keyboard.press('Tab');
      assert.ok(await hasFocus(link('Skip to content')));
      assert.ok((await link('Skip to content').boundingBox()).y >= 0);
      await page.keyboard.press('Enter');
      await page.keyboard.press('Tab');
      assert.ok(await hasFocus(link('all')));
      assert.equal(address().split('#')[0], '/shop/lamps?sort=price');
    });
  }

  for (const path of [
    '/shop/all?page=x',
    '/product/1/reviews',
    '/collection/nordic',
    '/docs',
    '/search',
    '/cars-list/make/green/2020/2-door?currency=usd',
    '/team/1',
    '/de/ausstellung/lyon/anfahrt',
    '/nowhere',
    '/admin/wholesale?min=x',
    '/admin/retail?order=1001',
    '/admin/retail?q=submarine',
    '/playground?template=/users/{id}',
    '/playground?url=/shop/a?page=' + 'x'.repeat(90),
  ]) {
    it(`passes axe and fits a phone on ${path.slice(0, 30)}`, async () => {
      await page.setViewportSize(PHONE);
      await open(path);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate('axe.run()');
      assert.deepEqual(
        violations
          .filter(({ impact }) => /serious|critical/.test(impact))
          .map(({ id, nodes }) => `${id} ${nodes[0].html}`),
        [],
      );
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
    });
  }
});
