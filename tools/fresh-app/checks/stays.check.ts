import type { Page } from 'playwright-core';
import type { BrowserCheck } from '../browser-check';
import { eventually, expectText, expectValue, press } from '../expect';

const PAGE = '/#/stays/7-oak-lodge';

function expectQuery(page: Page, query: string): Promise<void> {
  return eventually(() => page.evaluate(() => location.pathname + location.hash), PAGE + query);
}

/** `check`, `push` with a time, and `injectAbsoluteUrl`. */
export const check: BrowserCheck = {
  cases: {
    async 'a refused day stays as typed, and is written once the other makes it good'(page) {
      await page.goto(`${PAGE}?from=2026-05-09`);
      await expectValue(page, '#from', '2026-05-09');
      await press(page, '#to', '05022026');
      await expectText(page, 'output', 'a day on or after the first');
      await expectQuery(page, '?from=2026-05-09');

      await press(page, '#from', '04');
      await expectQuery(page, '?to=2026-05-02&from=2026-04-09');
      await expectText(page, 'output', '');

      await press(page, '#from', ['ArrowLeft', 'ArrowUp']);
      await expectQuery(page, '?from=2026-05-09');
      await expectValue(page, '#to', '2026-05-02');
    },

    async 'a typed word is one step back'(page) {
      await page.goto(PAGE);
      await press(page, '#q', 'lake');
      await expectQuery(page, '?q=lake');
      await page.goBack();
      await expectQuery(page, '');
      await expectValue(page, '#q', '');
    },

    async 'Back undoes a write that removes the last pair'(page) {
      await page.goto(`${PAGE}#photo=3`);
      await page.getByRole('button').click();
      await expectQuery(page, '');
      await page.goBack();
      await expectQuery(page, '#photo=3');
    },

    async 'the link to share opens the same page, and has no mark at its end'(page) {
      await page.goto(`${PAGE}?q=Inc.`);
      const shared = `${new URL(page.url()).origin}${PAGE}?q=Inc%2E`;
      await eventually(() => page.getAttribute('#share', 'href'), shared);
      await page.goto('about:blank');
      await page.goto(shared);
      await expectValue(page, '#q', 'Inc.');
    },
  },
};
