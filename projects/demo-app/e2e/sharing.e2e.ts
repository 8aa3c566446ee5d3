import { expect, test } from './fixtures/demo';

const says = (page, text) => expect(page.getByRole('status').filter({ hasText: text })).toBeVisible();

test.describe('addresses to share', () => {
  test("leads from a product's id or an outdated slug to its address, with no extra history entry", async ({
    page,
    demo: { open },
  }) => {
    await open('/docs');
    for (const segment of ['7', '7-an-old-name']) {
      await open(`/product/${segment}/reviews?stars=5&ref=mail#top`);
      await expect(page).toHaveURL('/product/7-nordic-clay-chair/reviews?stars=5&ref=mail#top');
      await page.goBack();
      await expect(page).toHaveURL('/docs');
    }
  });

  test('copies the absolute URL, with text that was typed a moment ago, and says so', async ({
    page,
    demo: { open, button, field },
  }) => {
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await open('/shop/lamps?currency=GBP');
    await field('Search').pressSequentially('oak');
    await button('Copy link to share').click();
    await says(page, 'Link copied.');
    await expect(page).toHaveURL(/q=oak/);
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());
  });

  test('shows the URL, selected, when the clipboard refuses', async ({
    page,
    demo: { open, sees, link, button, field },
  }) => {
    await page.addInitScript(() => {
      navigator.clipboard.writeText = () => Promise.reject(new DOMException('Denied', 'NotAllowedError'));
    });
    await open('/product/7');
    await button('Copy link to share').click();
    await says(page, 'could not be copied');
    await expect(field('Link to this page')).toBeFocused();
    expect(await page.evaluate(() => String(getSelection()))).toBe(page.url());
    await link('Next product').click();
    await expect(page).toHaveURL('/product/8-nordic-clay-table');
    await sees('The id is the number 8.');
    await expect(field('Link to this page')).toHaveCount(0);
  });
});
