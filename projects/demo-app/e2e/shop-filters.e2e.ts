import { nextFrames } from '../../../tools/browser/frames';
import { expect, test } from './fixtures/demo';

test.describe('the filters of the shop', () => {
  test('loses no character and keeps the focus under fast typing', async ({ page, demo: { open, sees, field } }) => {
    await open('/shop/all?page=3');
    await field('Search').pressSequentially('nordic ', { delay: 5 });
    // These keys straddle the debounce, so that some arrive while a write is landing.
    await field('Search').pressSequentially('oak', { delay: 300 });
    await page.keyboard.type(' lamp');
    await expect(page).toHaveURL('/shop/all?q=nordic%20oak%20lamp');
    await sees(/^1 found/);
    expect(await page.evaluate(() => document.activeElement.value)).toBe('nordic oak lamp');
  });

  test('restores the controls on Back and Forward, and the view on a reload', async ({
    page,
    demo: { open, address, sees, field, controls, cards },
  }) => {
    await open('/shop/lamps?page=2');
    const blank = await controls();
    await page.getByLabel('new', { exact: true }).check();
    await expect(page).toHaveURL('/shop/lamps?tags=new');
    await field('Up to').fill('400');
    await expect(page).toHaveURL('/shop/lamps?tags=new&max=400');
    await field('Added since').fill('2026-03-01');
    await expect(page).toHaveURL('/shop/lamps?tags=new&max=400&since=2026-03-01');
    await nextFrames(page);
    const view = [await controls(), await cards()];
    expect(view[1].length > 0).toBeTruthy();

    // Each step waits for the router, which rewrites the entry that it arrives at.
    await page.goBack();
    await expect(field('Added since')).toHaveValue('');
    await page.goBack();
    await expect(field('Up to')).toHaveValue('500');
    await page.goBack();
    await sees('lamps, page 2');
    await expect.poll(controls).toEqual(blank);
    await page.goForward();
    await sees('lamps, page 1');
    await page.goForward();
    await expect(field('Up to')).toHaveValue('400');
    await page.goForward();
    await expect(field('Added since')).toHaveValue('2026-03-01');
    expect([await controls(), await cards()]).toEqual(view);
    await open(address());
    expect([await controls(), await cards()]).toEqual(view);
  });

  test('keeps the scroll position when a filter changes', async ({ page, demo: { open, field } }) => {
    await open('/shop/all');
    await page.evaluate(() => scrollTo(0, 200));
    await field('Sort by').selectOption('price');
    await expect(page).toHaveURL('/shop/all?sort=price');
    await nextFrames(page);
    expect(await page.evaluate(() => scrollY)).toBe(200);
  });

  test('takes a date that is typed over another, and undoes it in one step', async ({
    page,
    demo: { open, field },
  }) => {
    await open('/shop/all?since=2026-06-15');
    // Slower than the debounce, so that each half-typed date reaches the URL.
    await field('Added since').pressSequentially('10012026', { delay: 400 });
    await expect(page).toHaveURL('/shop/all?since=2026-10-01');
    await expect(field('Added since')).toHaveValue('2026-10-01');
    await page.goBack();
    await expect(page).toHaveURL('/shop/all?since=2026-06-15');
    await expect(field('Added since')).toHaveValue('2026-06-15');
  });

  test('clears a half-typed date with the other filters', async ({ page, demo: { open, button, field } }) => {
    const isHalfTyped = () => field('Added since').evaluate((input) => input.validity.badInput);
    await open('/shop/all?q=oak');
    await field('Added since').pressSequentially('1001');
    expect(await isHalfTyped()).toBe(true);
    await button('Clear filters').click();
    await expect(page).toHaveURL('/shop/all');
    expect(await isHalfTyped()).toBe(false);
  });

  test('undoes each slow drag of a slider in one step', async ({ page, demo: { open, field } }) => {
    await page.clock.install();
    await open('/shop/all');
    const { x, y, width, height } = await field('Up to').boundingBox();
    const drag = async (fractions) => {
      await page.mouse.move(x + width * fractions[0], y + height / 2);
      await page.mouse.down();
      for (const fraction of fractions.slice(1)) {
        await page.mouse.move(x + width * fraction, y + height / 2);
        await expect(page).toHaveURL(`/shop/all?max=${await field('Up to').inputValue()}`);
      }
      await page.mouse.up();
      return field('Up to').inputValue();
    };
    const afterFirst = await drag([0.97, 0.9, 0.8, 0.7, 0.6]);
    // It is the pause that tells two drags apart.
    await page.clock.fastForward(1000);
    expect(await drag([0.6, 0.5, 0.4, 0.3])).not.toBe(afterFirst);
    await page.goBack();
    await expect(page).toHaveURL(`/shop/all?max=${afterFirst}`);
    await expect(field('Up to')).toHaveValue(afterFirst);
    await page.goBack();
    await expect(page).toHaveURL('/shop/all');
    await expect(field('Up to')).toHaveValue('500');
  });

  test('gives an edit after Back a step of its own', async ({ page, demo: { open, field } }) => {
    await open('/shop/all');
    for (const text of ['oak', 'teal']) {
      await field('Search').pressSequentially(text);
      await expect(page).toHaveURL(`/shop/all?q=${text}`);
      await page.goBack();
      await expect(field('Search')).toHaveValue('');
      await expect(page).toHaveURL('/shop/all');
    }
  });

  test('keeps text that was typed just before a click on a category', async ({
    page,
    demo: { open, sees, link, field },
  }) => {
    await open('/shop/all?page=2');
    // With the clock stopped the debounce cannot end, so only the link can carry the text.
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
    await field('Search').pressSequentially('oak');
    await expect(page).toHaveURL('/shop/all?page=2');
    await page.clock.runFor(50);
    await link('lamps').click();
    await page.clock.resume();
    await expect(page).toHaveURL('/shop/lamps?q=oak');
    await sees(/^6 found/);
    await expect(field('Search')).toHaveValue('oak');
  });

  test('lets a link that keeps no filters win over a debounce', async ({ page, demo: { open, field } }) => {
    await page.clock.install();
    await open('/shop/rugs');
    await field('Search').evaluate((input) => {
      input.value = 'oak';
      input.dispatchEvent(new Event('input'));
      setTimeout(() => document.querySelector('.brand').click(), 50);
    });
    await expect(page).toHaveURL('/shop/all');
    await page.clock.runFor(700);
    await expect(page).toHaveURL('/shop/all');
    await expect(field('Search')).toHaveValue('');
  });

  test('lets the slider reach 500 after a price that is off its steps', async ({
    page,
    demo: { open, button, field },
  }) => {
    await open('/shop/all?max=499');
    await button('Clear filters').click();
    await expect(page).toHaveURL('/shop/all');
    await expect(field('Up to')).toHaveValue('500');
    await field('Up to').press('ArrowLeft');
    await expect(page).toHaveURL('/shop/all?max=490');
  });

  test('shows the filters of the URL before the script loads', async ({
    demo: { openWithoutScript, field, controls },
  }) => {
    await openWithoutScript('/shop/all?q=oak&sort=price&tags=sale&max=300&since=2026-03-01');
    await expect.poll(controls).toEqual(['oak', 'price', false, true, false, false, '0', '300', '2026-03-01', '']);
    await openWithoutScript('/product/1/reviews?stars=4');
    await expect(field('Stars').locator(':checked')).toHaveText('4');
  });

  test('searches at once on Enter', async ({ page, demo: { open, field } }) => {
    await open('/shop/all?page=2');
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
    await field('Search').pressSequentially('oak');
    await page.keyboard.press('Enter');
    // Far less than the debounce.
    await page.clock.runFor(50);
    await expect(page).toHaveURL('/shop/all?q=oak');
  });

  test('clears a bad value too, and keeps the currency', async ({ page, demo: { open, button } }) => {
    await open('/shop/rugs?q=oak&min=x&currency=GBP');
    await button('Clear filters').click();
    await expect(page).toHaveURL('/shop/rugs?currency=GBP');
  });
});
