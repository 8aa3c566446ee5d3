import type { Locator, Page } from '@playwright/test';

/** Lets the page draw and scroll whatever was due, before a check that something did not happen. */
export async function nextFrames(page: Page): Promise<void> {
  await page.evaluate(async () => {
    for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
  });
}

/** Presses keys one by one, and gives a form time to write each value back, which is when it would garble. */
export async function pressKeys(control: Locator, keys: Iterable<string>): Promise<void> {
  await control.focus();
  for (const key of keys) {
    await control.page().keyboard.press(key);
    await nextFrames(control.page());
  }
}
