import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { address, arrivesAt, field, link, open, page, sees, useBrowser } from './fixtures/browser';

describe('routes and addresses', () => {
  useBrowser();

  it('hydrates the server-rendered page in place, and follows typed links into a lazy child', async () => {
    await page.addInitScript(() =>
      addEventListener('readystatechange', () => (window.first ??= document.querySelector('h1')), true),
    );
    await open('/product/42');
    assert.ok(await page.evaluate(() => window.first.isConnected));
    await sees('The id is the number 42.');
    await link('Next product').click();
    await sees('The id is the number 43.');
    await link('Reviews').click();
    await sees('Sample reviews of product 43');
    await field('Stars').selectOption({ label: '4' });
    await arrivesAt('/product/43-coastal-amber-table/reviews?stars=4');
    assert.equal(await page.locator('.whereabouts').textContent(), await page.locator('h1').textContent());
  });

  for (const path of ['/product/abc', '/product/1/reviews?stars=9', '/collection/bogus']) {
    it(`keeps ${path} on the 404 page, and Back works`, async () => {
      await open('/docs/orders');
      await open(path);
      await sees('Page not found');
      assert.equal(address(), path);
      await page.goBack();
      await sees('nothing that you order');
    });
  }

  it('redirects from a guard', async () => {
    await open('/team/1');
    await link('Team 0').click();
    await arrivesAt('/404');
    await link('Cars').click();
    await arrivesAt('/cars-list/name/c2623f/2015/4-door');
    await link('2 doors since 2010, by make').click();
    await sees('Comet');
  });

  it('reads a catch-all, an input, and a URL as a person typed it', async () => {
    await open('/docs');
    await link('Returns').click();
    await sees('["orders","returns"]');
    await open('/collection/orbit');
    await link('meadow').click();
    await sees('The meadow collection');
    await open('/shop//lamps/?=x&q=50%off&page=x');
    assert.equal(await field('Search').inputValue(), '50%off');
    await sees('Invalid numeric value: "x".');
  });

  for (const [path, heading, shown] of [
    ['//shop/lamps', 'Things for the home', '/shop/lamps'],
    ['/collection//nordic', 'The nordic collection', '/collection/nordic'],
    ['/collection/Nordic', 'The nordic collection', '/collection/nordic'],
    ['/docs/returns (EU: 30 days)', 'Page not found', '/docs/returns (EU: 30 days)'],
    ['/docs/100%', 'Page not found', '/docs/100%'],
    ['/docs/orders/(returns)', 'Page not found', '/docs/orders/(returns)'],
  ]) {
    it(`shows "${heading}" at ${path}`, async () => {
      await open(path);
      assert.deepEqual([await page.locator('h1').allTextContents(), decodeURIComponent(address())], [[heading], shown]);
    });
  }

  it('has no link to a product after the last', async () => {
    await open('/product/239');
    await link('Next product').click();
    await sees('The id is the number 240.');
    assert.equal(await page.getByText('Next product').count(), 0);
  });

  it('says so where a list is empty', async () => {
    await open('/cars-list/name/c2623f/2030/4-door');
    await sees('No cars match');
    await open('/product/1/reviews?stars=1');
    await sees('No review gives that many stars.');
    await open('/shop/all?q=submarine');
    await sees('No products match.');
  });

  it('scrolls to the top on a new page, and to the old place on Back', async () => {
    await open('/collection/nordic');
    await page.setViewportSize({ width: 1200, height: 300 });
    await page.locator('.card').last().scrollIntoViewIfNeeded();
    const place = await page.evaluate(() => scrollY);
    assert.ok(place > 0);
    await page.locator('.card').last().dispatchEvent('click', { button: 0 });
    await sees('The id is the number');
    await page.waitForFunction(() => scrollY === 0);
    await page.goBack();
    await page.waitForFunction((wanted) => scrollY === wanted, place);
  });
});
