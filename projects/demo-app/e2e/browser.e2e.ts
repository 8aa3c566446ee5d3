import assert from 'node:assert/strict';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import axe from 'axe-core';
import { launchChromium } from '../../../tools/chromium';
import { startDemo } from '../../../tools/demo-server';

describe('the demo in Chromium', () => {
  let demo, browser, page, errors;
  before(async () => ([demo, browser] = await Promise.all([startDemo(), launchChromium()])));
  after(async () => {
    demo.stop();
    await browser.close();
  });
  beforeEach(async () => {
    page = await browser.newPage({ viewport: { width: 1200, height: 760 } });
    errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => {
      // Chromium itself logs the status of a 404 page.
      if (/error|warning/.test(message.type()) && !message.text().includes('status of 404'))
        errors.push(message.text());
    });
  });
  afterEach(async () => {
    await page.close();
    assert.deepEqual(errors, []);
  });

  /** Opens a page, and waits until hydration has taken the server's marks off it. */
  async function open(path) {
    await page.goto(demo.origin + path);
    await page.waitForFunction(() => !document.querySelector('[ngh], [jsaction]'));
  }
  const address = () => page.url().slice(demo.origin.length);
  const arrivesAt = (path) => page.waitForURL((url) => url.href === demo.origin + path);
  const sees = (text) => page.getByText(text).first().waitFor();
  const link = (name) => page.getByRole('link', { name, exact: true });
  const field = (label) => page.locator('label', { hasText: label }).locator('input, select');
  const cards = () => page.locator('.card strong').allTextContents();
  const controls = () =>
    page.$$eval('.filters :is(input, select)', (all) =>
      all.map((one) => (one.type === 'checkbox' ? one.checked : one.value)),
    );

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
    await arrivesAt('/product/43/reviews?stars=4');
    assert.equal(await page.locator('.whereabouts').textContent(), await page.locator('h1').textContent());
  });

  for (const path of ['/product/abc', '/product/1/reviews?stars=9']) {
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

  it("shows the schema's error on the search page, and recovers", async () => {
    await open('/search?q=o');
    await sees('Type at least two characters.');
    await field('Words').fill('oak');
    await page.locator('.card').first().waitFor();
    assert.equal((await cards()).length, 8);
  });

  it('loses no character and keeps the focus under fast typing', async () => {
    await open('/shop/all?page=3');
    await field('Search').pressSequentially('nordic ', { delay: 5 });
    // These keys straddle the debounce, so that some arrive while a write is landing.
    await field('Search').pressSequentially('oak', { delay: 300 });
    await page.keyboard.type(' lamp');
    await arrivesAt('/shop/all?q=nordic%20oak%20lamp');
    await sees(/^1 found/);
    assert.equal(await page.evaluate(() => document.activeElement.value), 'nordic oak lamp');
  });

  it('keeps the scroll position when a filter changes, while a link scrolls to the top', async () => {
    await open('/shop/all');
    await page.evaluate(() => scrollTo(0, 200));
    await field('Sort by').selectOption('price');
    await arrivesAt('/shop/all?sort=price');
    await page.waitForTimeout(200);
    assert.equal(await page.evaluate(() => scrollY), 200);
    await link('Next').click();
    await page.waitForFunction(() => scrollY === 0);
    await sees('all, page 2');
  });

  it('restores the controls on Back and Forward, and the view on a reload', async () => {
    await open('/shop/lamps?page=2');
    const blank = await controls();
    await page.getByLabel('new', { exact: true }).check();
    await arrivesAt('/shop/lamps?tags=new');
    await field('Up to').fill('400');
    await arrivesAt('/shop/lamps?tags=new&max=400');
    await field('Added since').fill('2026-03-01');
    await arrivesAt('/shop/lamps?tags=new&max=400&since=2026-03-01');
    await page.waitForTimeout(100);
    const view = [await controls(), await cards()];
    assert.ok(view[1].length > 0);

    for (let step = 0; step < 3; step++) await page.goBack();
    await sees('lamps, page 2');
    assert.deepEqual(await controls(), blank);
    for (let step = 0; step < 3; step++) await page.goForward();
    await page.waitForFunction(() => document.querySelector('[type=date]').value);
    assert.deepEqual([await controls(), await cards()], view);
    await open(address());
    assert.deepEqual([await controls(), await cards()], view);
  });

  it('lets a link that is clicked during a debounce win', async () => {
    await open('/shop/all');
    await field('Search').evaluate((input) => {
      input.value = 'oak';
      input.dispatchEvent(new Event('input'));
      setTimeout(() => document.querySelector('.pills a[href="/shop/rugs"]').click(), 50);
    });
    await page.waitForTimeout(700);
    assert.deepEqual([address(), await field('Search').inputValue()], ['/shop/rugs', '']);
  });

  it('explains a template and a URL in the playground, which can be shared', async () => {
    await open('/playground');
    await field('Template').fill('/a/:id.int?tags.array&on.boolean');
    await field('URL').fill('/a/7?on=maybe&tags=x&tags=y');
    await page.waitForURL(/url=.*tags/);
    await open(address());
    const rows = await page.getByRole('table', { name: 'Values' }).locator('td').allTextContents();
    assert.deepEqual(rows, ['id', '7', 'number', 'tags', '["x", "y"]', 'string[]', 'on', 'undefined', 'undefined']);
    assert.equal(await page.locator('u').textContent(), 'maybe');
    assert.equal(await page.locator('output').textContent(), '/a/7?tags=x,y');
    assert.equal(await page.locator('.spelled').textContent(), '/a/:id.int?tags.array&on.boolean');
    await page.getByRole('button', { name: 'A mistake' }).click();
    await sees('E_INVALID_TYPE');
    assert.equal(await page.locator('u').textContent(), ':id.float');
  });

  it('keeps markup as text', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    await open(
      `/playground?template=${encodeURIComponent(`/${markup}?q&n.int`)}&url=${encodeURIComponent(`/${markup}?q=${markup}&n=${markup}`)}`,
    );
    assert.equal(await page.locator('u').textContent(), markup);
    assert.equal(await page.locator('img').count(), 0);
  });

  it('works by keyboard', async () => {
    const tabTo = async (target) => {
      for (let presses = 0; presses < 40; presses++) {
        await page.keyboard.press('Tab');
        if (await target.evaluate((element) => element === document.activeElement)) return;
      }
      assert.fail('Tab never reached it.');
    };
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

  // prettier-ignore
  for (const path of ['/shop/all?page=x', '/product/1/reviews', '/collection/nordic', '/docs', '/search', '/cars-list', '/team/1', '/nowhere', '/playground?url=/shop/a?page=' + 'x'.repeat(90)]) {
    it(`passes axe and fits a phone on ${path.slice(0, 30)}`, async () => {
      await page.setViewportSize({ width: 320, height: 700 });
      await open(path);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate('axe.run()');
      assert.deepEqual(violations.filter(({ impact }) => /serious|critical/.test(impact)).map(({ id, nodes }) => `${id} ${nodes[0].html}`), []);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
    });
  }
});
