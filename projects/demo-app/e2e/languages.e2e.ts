import { expect, test } from './fixtures/demo';

const alternates = (page) =>
  page
    .locator('link[hreflang]')
    .evaluateAll((links) =>
      links.map((one) => `${one.hreflang} ${new URL(one.href).pathname}${new URL(one.href).search}`),
    );

test.describe('the languages', () => {
  test('switch on the same page, and hold through its links', async ({ page, demo: { open, sees, link } }) => {
    await open('/showroom/lyon?currency=GBP');
    await link('Directions').click();
    await link('Deutsch').click();
    await expect(page).toHaveURL('/de/ausstellung/lyon/anfahrt?currency=GBP');
    await sees('fünf Minuten');
    await expect(page.locator('.tabs [aria-current=true]')).toHaveText(['Anfahrt']);
    await link('Français').click();
    await expect(page).toHaveURL('/fr/boutique/lyon/acc%C3%A8s?currency=GBP');
    await link('porto').click();
    await expect(page).toHaveURL('/fr/boutique/porto?currency=GBP');
    await sees('Du mardi au samedi');
    expect(await page.title()).toBe('Boutiques · Hearth');
  });

  test('are named to search engines once each, with no query, and only on their pages', async ({
    page,
    demo: { open, sees, link },
  }) => {
    await open('/de/ausstellung/lyon?utm_source=mail');
    await expect
      .poll(() => alternates(page))
      .toEqual(['en /showroom/lyon', 'de /de/ausstellung/lyon', 'fr /fr/boutique/lyon']);
    await link('Help').click();
    await sees('One catch-all route');
    await expect.poll(() => alternates(page)).toEqual([]);
  });
});
