import { expect, test } from './fixtures/demo';

test.describe('the currency', () => {
  test('changes the prices, and keeps the rest of the URL', async ({ page, demo: { open, sees, link } }) => {
    await open('/product/1/reviews?stars=4');
    await expect(page.locator('.price')).toHaveText('€19');
    await link('USD').click();
    await expect(page).toHaveURL('/product/1-nordic-amber-lamp/reviews?currency=USD&stars=4');
    await sees('$21');
    await link('EUR').click();
    await expect(page).toHaveURL('/product/1-nordic-amber-lamp/reviews?stars=4');
    await sees('€19');
  });

  test('stays through every link of the menu, a redirect and a fallback', async ({ page, demo: { open, link } }) => {
    await open('/?currency=GBP');
    await expect(page).toHaveURL('/shop/all?currency=GBP');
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
      await expect(page).toHaveURL(`${path}currency=GBP`);
    }
  });

  test('is in the href of every link, so that a new tab has it', async ({ page, demo: { open, sees } }) => {
    for (const path of ['/shop/all', '/admin/retail', '/collection/nordic']) {
      await open(`${path}?currency=GBP`);
      await sees('£');
      const lacking = await page.locator('a:not([href*="currency=GBP"])').allTextContents();
      expect(lacking).toEqual(['EUR', 'USD']);
    }
  });
});
