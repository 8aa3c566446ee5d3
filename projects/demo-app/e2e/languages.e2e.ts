import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { arrivesAt, link, open, page, sees, useBrowser } from './fixtures/browser';

const alternates = () =>
  page
    .locator('link[hreflang]')
    .evaluateAll((links) =>
      links.map((one) => `${one.hreflang} ${new URL(one.href).pathname}${new URL(one.href).search}`),
    );

describe('the languages', () => {
  useBrowser();

  it('switch on the same page, and hold through its links', async () => {
    await open('/showroom/lyon?currency=GBP');
    await link('Directions').click();
    await link('Deutsch').click();
    await arrivesAt('/de/ausstellung/lyon/anfahrt?currency=GBP');
    await sees('fünf Minuten');
    assert.deepEqual(await page.locator('.tabs [aria-current=true]').allTextContents(), ['Anfahrt']);
    await link('Français').click();
    await arrivesAt('/fr/boutique/lyon/acc%C3%A8s?currency=GBP');
    await link('porto').click();
    await arrivesAt('/fr/boutique/porto?currency=GBP');
    await sees('Du mardi au samedi');
    assert.equal(await page.title(), 'Boutiques · Hearth');
  });

  it('are named to search engines once each, with no query, and only on their pages', async () => {
    await open('/de/ausstellung/lyon?utm_source=mail');
    assert.deepEqual(await alternates(), ['en /showroom/lyon', 'de /de/ausstellung/lyon', 'fr /fr/boutique/lyon']);
    await link('Help').click();
    await sees('One catch-all route');
    assert.deepEqual(await alternates(), []);
  });
});
