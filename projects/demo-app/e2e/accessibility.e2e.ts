import axe from 'axe-core';
import { expect, PHONE, test } from './fixtures/demo';

test.describe('accessibility', () => {
  test('works by keyboard', async ({ page, demo: { open, sees, tabTo } }) => {
    await open('/shop/all');
    await tabTo(page.getByLabel('sale', { exact: true }));
    await page.keyboard.press('Space');
    await expect(page).toHaveURL('/shop/all?tags=sale');
    await tabTo(page.locator('.card').first());
    await page.keyboard.press('Enter');
    await sees('The id is the number');
    await open('/playground');
    await tabTo(page.getByRole('button', { name: 'Bad values' }));
    await page.keyboard.press('Enter');
    await sees('E_CAST_BOOLEAN');
  });

  for (const [when, visit] of [
    ['after', 'open'],
    ['before', 'openWithoutScript'],
  ]) {
    test(`skips the header with the first link, ${when} the script loads`, async ({
      page,
      demo,
      demo: { address, link },
    }) => {
      await demo[visit]('/shop/lamps?sort=price');
      await page.keyboard.press('Tab');
      await expect(link('Skip to content')).toBeFocused();
      expect((await link('Skip to content').boundingBox()).y >= 0).toBeTruthy();
      await page.keyboard.press('Enter');
      await page.keyboard.press('Tab');
      await expect(link('all')).toBeFocused();
      expect(address().split('#')[0]).toBe('/shop/lamps?sort=price');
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
    test(`passes axe and fits a phone on ${path.slice(0, 30)}`, async ({ page, demo: { open } }) => {
      await page.setViewportSize(PHONE);
      await open(path);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate('axe.run()');
      expect(
        violations
          .filter(({ impact }) => /serious|critical/.test(impact))
          .map(({ id, nodes }) => `${id} ${nodes[0].html}`),
      ).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
    });
  }
});
