import axe from 'axe-core';
import { nextFrames } from '../../../tools/browser/frames';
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

  test('puts the focus on the heading of a product, and after Back on its card', async ({
    page,
    demo: { open, sees },
  }) => {
    await open('/shop/all');
    const card = page.locator('.card').nth(10);
    await card.press('Enter');
    await sees('The id is the number');
    await expect(page.locator('h1')).toBeFocused();
    await page.goBack();
    await expect(card).toBeFocused();
    await expect(card).toBeInViewport();
    await page.goForward();
    await expect(page.locator('h1')).toBeFocused();
    await page.goBack();
    await expect(card).toBeFocused();
  });

  test('puts the focus back on Next after a page was turned', async ({ page, demo: { open, sees, link } }) => {
    await open('/shop/all');
    await link('Next').press('Enter');
    await sees('Page 2 of 20');
    await expect(page.locator('.count')).toBeFocused();
    await page.goBack();
    await expect(link('Next')).toBeFocused();
    await expect(link('Next')).toBeInViewport();
  });

  test('leaves the focus on a category, and on an example whose outcome scrolls up', async ({
    page,
    demo: { open, sees, link, button },
  }) => {
    await open('/shop/all');
    await link('rugs').press('Enter');
    await sees('48 found');
    await nextFrames(page);
    await expect(link('rugs')).toBeFocused();
    await open('/playground');
    await button('Bad values').press('Enter');
    await expect(page.locator('output')).toBeInViewport();
    await expect(button('Bad values')).toBeInViewport({ ratio: 0.99 });
  });

  test("puts the focus back on a table's Next, once its rows are there again", async ({
    page,
    demo: { open, table, sees, link },
  }) => {
    await open('/admin/retail');
    await link('Next', table('Orders')).press('Enter');
    await sees('Page 2 of 11');
    await page.goBack();
    await expect(link('Next', table('Orders'))).toBeFocused();
  });
});
