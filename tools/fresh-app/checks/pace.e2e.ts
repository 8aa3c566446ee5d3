// The browsers' limits on history calls, and `throttle`.
import type { Page } from '@playwright/test';
import { expect, test } from '../served-check';
import { mostHistoryCalls, spyOnHistory } from '../history-spy';

const safari = (version: string): string =>
  `Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/${version} Safari/605.1.15`;

/** More writes than either browser takes in its window. */
const WRITES = 220;

/** Opens the app on a clock that moves only when told to, so that the machine's speed plays no part. */
async function openPaused(page: Page, slider: string): Promise<void> {
  await page.clock.install({ time: 0 });
  await page.goto('/mixer');
  await page.focus(slider);
  await page.clock.pauseAt(3_600_000);
}

async function step(page: Page, thenMs: number): Promise<void> {
  await page.keyboard.press('ArrowRight');
  await page.clock.runFor(thenMs);
}

/** Makes history calls behind the writer's back. */
function flood(page: Page, count: number): Promise<void> {
  return page.evaluate((count) => {
    for (let call = 1; call <= count; call++) history.replaceState(null, '', `/mixer?call=${call}`);
  }, count);
}

/** The last value lands, the writer has used its allowance and no more, and the browser still takes a link. */
async function expectPaced(page: Page, windowMs: number): Promise<void> {
  await expect(page).toHaveURL(`/mixer?level=${await page.inputValue('#level')}`);
  const most = await mostHistoryCalls(page, windowMs);
  console.log(`At most ${most} history calls in ${windowMs / 1000} s.`);
  expect(most >= 30 && most <= 80).toBeTruthy();
  await expect(page.locator('output')).toHaveText('');
  await page.getByRole('link').click();
  await expect(page).toHaveURL('/done');
}

function inSafari(version: string, windowMs: number) {
  return async ({ page }) => {
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setUserAgentOverride', { userAgent: safari(version) });
    await spyOnHistory(page, windowMs);
    await openPaused(page, '#level');
    for (let write = 0; write < WRITES; write++) await step(page, windowMs / 200);
    await page.clock.resume();
    await expectPaced(page, windowMs);
  };
}

test('this Chromium ignores a flood of history calls', async ({ page, logged }) => {
  await page.goto('/mixer');
  await expect(page.locator('#level')).toBeVisible();
  await flood(page, WRITES);
  await expect.poll(() => logged.join()).toContain('Throttling navigation');
  await expect(page).not.toHaveURL(`/mixer?call=${WRITES}`);
  logged.length = 0;
});

test('a long drag stays under the limit', async ({ page }) => {
  await spyOnHistory(page);
  await page.goto('/mixer');
  const box = await page.locator('#level').boundingBox();
  expect(box).toBeTruthy();
  await page.locator('#level').hover();
  await page.mouse.down();
  const end = performance.now() + 10_500;
  for (let move = 0; performance.now() < end; move++) {
    await page.mouse.move(box.x + 50 + ((move * 3) % 900), box.y + box.height / 2);
  }
  await page.mouse.up();
  await expectPaced(page, 10_000);
});

test('Safari 17 never throws', inSafari('17.0', 10_000));

test('Safari 16 never throws', inSafari('16.4', 30_000));

test('a write that Safari refuses is reported, and a later one lands', async ({ page }) => {
  await spyOnHistory(page, 10_000);
  await openPaused(page, '#level');
  await flood(page, 100);
  await step(page, 100);
  await page.clock.runFor(11_000);
  await expect(page.locator('output')).toHaveText('SecurityError');
  await page.keyboard.press('End');
  await page.clock.resume();
  // The write takes over the key that the flood has left in the address bar.
  await expect(page).toHaveURL('/mixer?call=100&level=1000');
});

test('a burst of 15 is not delayed, and the next write is', async ({ page }) => {
  await openPaused(page, '#level');
  for (let level = 1; level <= 15; level++) {
    await step(page, 1);
    await expect(page).toHaveURL(`/mixer?level=${level}`);
  }
  await step(page, 50);
  await expect(page).toHaveURL('/mixer?level=15');
  await page.clock.runFor(200);
  await expect(page).toHaveURL('/mixer?level=16');
});

test('throttle sends the first write, then one per interval, then the last', async ({ page }) => {
  await openPaused(page, '#slow');
  // The writes come at 0, 110, 220 ms and so on, and the URL may change at 0, 500 and 1,000 ms.
  for (const shown of [1, 1, 1, 1, 5, 5, 5]) {
    await step(page, 110);
    await expect(page).toHaveURL(`/mixer?slow=${shown}`);
  }
  await page.clock.runFor(300);
  await expect(page).toHaveURL('/mixer?slow=7');
});
