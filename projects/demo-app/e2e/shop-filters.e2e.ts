import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  address,
  arrivesAt,
  button,
  cards,
  controls,
  field,
  holds,
  link,
  open,
  openWithoutScript,
  page,
  scrollingSettles,
  sees,
  useBrowser,
} from './fixtures/browser';

describe('the filters of the shop', () => {
  useBrowser();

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

    // Each step waits for the router, which rewrites the entry that it arrives at.
    await page.goBack();
    await holds(field('Added since'), '');
    await page.goBack();
    await holds(field('Up to'), '500');
    await page.goBack();
    await sees('lamps, page 2');
    assert.deepEqual(await controls(), blank);
    await page.goForward();
    await sees('lamps, page 1');
    await page.goForward();
    await holds(field('Up to'), '400');
    await page.goForward();
    await page.waitForFunction(() => document.querySelector('[type=date]').value);
    assert.deepEqual([await controls(), await cards()], view);
    await open(address());
    assert.deepEqual([await controls(), await cards()], view);
  });

  it('keeps the scroll position when a filter changes', async () => {
    await open('/shop/all');
    await page.evaluate(() => scrollTo(0, 200));
    await field('Sort by').selectOption('price');
    await arrivesAt('/shop/all?sort=price');
    await scrollingSettles();
    assert.equal(await page.evaluate(() => scrollY), 200);
  });

  it('takes a date that is typed over another, and undoes it in one step', async () => {
    await open('/shop/all?since=2026-06-15');
    // Slower than the debounce, so that each half-typed date reaches the URL.
    await field('Added since').pressSequentially('10012026', { delay: 400 });
    await arrivesAt('/shop/all?since=2026-10-01');
    assert.equal(await field('Added since').inputValue(), '2026-10-01');
    await page.goBack();
    assert.equal(address(), '/shop/all?since=2026-06-15');
    await holds(field('Added since'), '2026-06-15');
  });

  it('clears a half-typed date with the other filters', async () => {
    const isHalfTyped = () => field('Added since').evaluate((input) => input.validity.badInput);
    await open('/shop/all?q=oak');
    await field('Added since').pressSequentially('1001');
    assert.equal(await isHalfTyped(), true);
    await button('Clear filters').click();
    await arrivesAt('/shop/all');
    assert.equal(await isHalfTyped(), false);
  });

  it('undoes each slow drag of a slider in one step', async () => {
    await page.clock.install();
    await open('/shop/all');
    const { x, y, width, height } = await field('Up to').boundingBox();
    const drag = async (fractions) => {
      await page.mouse.move(x + width * fractions[0], y + height / 2);
      await page.mouse.down();
      for (const fraction of fractions.slice(1)) {
        await page.mouse.move(x + width * fraction, y + height / 2);
        await arrivesAt(`/shop/all?max=${await field('Up to').inputValue()}`);
      }
      await page.mouse.up();
      return field('Up to').inputValue();
    };
    const afterFirst = await drag([0.97, 0.9, 0.8, 0.7, 0.6]);
    // It is the pause that tells two drags apart.
    await page.clock.fastForward(1000);
    assert.notEqual(await drag([0.6, 0.5, 0.4, 0.3]), afterFirst);
    await page.goBack();
    assert.equal(address(), `/shop/all?max=${afterFirst}`);
    await holds(field('Up to'), afterFirst);
    await page.goBack();
    assert.equal(address(), '/shop/all');
    await holds(field('Up to'), '500');
  });

  it('gives an edit after Back a step of its own', async () => {
    await open('/shop/all');
    for (const text of ['oak', 'teal']) {
      await field('Search').pressSequentially(text);
      await arrivesAt(`/shop/all?q=${text}`);
      await page.goBack();
      await holds(field('Search'), '');
      assert.equal(address(), '/shop/all');
    }
  });

  it('keeps text that was typed just before a click on a category', async () => {
    await open('/shop/all?page=2');
    // With the clock stopped the debounce cannot end, so only the link can carry the text.
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
    await field('Search').pressSequentially('oak');
    assert.equal(address(), '/shop/all?page=2');
    await page.clock.runFor(50);
    await link('lamps').click();
    await page.clock.resume();
    await arrivesAt('/shop/lamps?q=oak');
    await sees(/^6 found/);
    assert.equal(await field('Search').inputValue(), 'oak');
  });

  it('lets a link that keeps no filters win over a debounce', async () => {
    await open('/shop/rugs');
    await field('Search').evaluate((input) => {
      input.value = 'oak';
      input.dispatchEvent(new Event('input'));
      setTimeout(() => document.querySelector('.brand').click(), 50);
    });
    await page.waitForTimeout(700);
    assert.deepEqual([address(), await field('Search').inputValue()], ['/shop/all', '']);
  });

  it('lets the slider reach 500 after a price that is off its steps', async () => {
    await open('/shop/all?max=499');
    await button('Clear filters').click();
    await arrivesAt('/shop/all');
    await holds(field('Up to'), '500');
    await field('Up to').press('ArrowLeft');
    await arrivesAt('/shop/all?max=490');
  });

  it('shows the filters of the URL before the script loads', async () => {
    await openWithoutScript('/shop/all?q=oak&sort=price&tags=sale&max=300&since=2026-03-01');
    assert.deepEqual(await controls(), ['oak', 'price', false, true, false, false, '0', '300', '2026-03-01', '']);
    await openWithoutScript('/product/1/reviews?stars=4');
    assert.equal(await field('Stars').locator(':checked').textContent(), '4');
  });
});
