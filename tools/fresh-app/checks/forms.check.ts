import { deepStrictEqual } from 'node:assert';
import type { Page } from 'playwright-core';
import type { BrowserCheck, Case } from '../browser-check';
import { eventually, expectAddress, expectText, expectValue, nextFrames, press } from '../expect';

const OWNER = '123e4567-e89b-12d3-a456-426614174000';
const FULL = `?q=red%20lamp&size=5&price=-1.05&open=true&sort=date&owner=${OWNER}&since=2025-03-15`;
const SHOWN_FULL = ['red lamp', '5', '-1.05', 'true', 'date', OWNER, '2025-03-15'];
const SHOWN_BLANK = ['', '20', '', 'false', '', '', '2024-01-01'];

function expectControls(page: Page, values: string[]): Promise<void> {
  const read = (): Promise<string[]> =>
    page
      .locator('input, select')
      .evaluateAll((controls: HTMLInputElement[]) =>
        controls.map(({ type, checked, value }) => (type === 'checkbox' ? String(checked) : value)),
      );
  return eventually(read, values);
}

const FORM_CASES: Record<string, (page: Page, path: string) => Promise<void>> = {
  async 'each control writes its key, and follows a link, Back and reload'(page, path) {
    await page.goto(path);
    await expectControls(page, SHOWN_BLANK);
    await page.locator('#q').pressSequentially('red lamp');
    await press(page, '#size', ['ControlOrMeta+a', '5']);
    await press(page, '#price', '-1.05');
    await press(page, '#open', ['Space']);
    await press(page, '#sort', 'd');
    await page.locator('#owner').pressSequentially(OWNER);
    await press(page, '#since', '03152025');
    await expectAddress(page, path + FULL);
    await expectControls(page, SHOWN_FULL);

    await page.getByRole('link').click();
    await expectControls(page, ['desk', '7', '', 'false', '', '', '2020-02-03']);
    await page.goBack();
    await expectControls(page, SHOWN_FULL);
    await page.reload();
    await expectControls(page, SHOWN_FULL);
    await expectAddress(page, path + FULL);
  },

  async 'an emptied control removes its key'(page, path) {
    await page.goto(`${path}?q=a&price=1&open=true&sort=name&owner=${OWNER}`);
    await expectValue(page, '#q', 'a');
    for (const id of ['#q', '#price', '#owner']) await press(page, id, ['ControlOrMeta+a', 'Backspace']);
    await press(page, '#open', ['Space']);
    await press(page, '#sort', ['Home']);
    await expectAddress(page, path);
    await expectControls(page, SHOWN_BLANK);
  },

  async 'typing over a date does not garble it'(page, path) {
    await page.goto(`${path}?since=2024-12-31`);
    await expectValue(page, '#since', '2024-12-31');
    // On the way the control is invalid, at month 0 and at the 31st of February, and the URL gives the default.
    await press(page, '#since', '02052025');
    await expectValue(page, '#since', '2025-02-05');
    await expectAddress(page, `${path}?since=2025-02-05`);
  },

  async 'backspacing a number does not bring its default back'(page, path) {
    await page.goto(`${path}?size=35`);
    await expectValue(page, '#size', '35');
    await press(page, '#size', ['End', 'Backspace', 'Backspace']);
    await expectAddress(page, path);
    await nextFrames(page);
    await expectValue(page, '#size', '');
    await press(page, '#size', '205');
    await expectAddress(page, `${path}?size=205`);
  },

  async 'a value that cannot be written is an issue, and stays until a link changes its key'(page, path) {
    await page.goto(path);
    await expectControls(page, SHOWN_BLANK);
    await press(page, '#size', ['ControlOrMeta+a', ...'1.5']);
    await expectText(page, 'output', 'size:E_UNWRITABLE');
    await press(page, '#q', 'a');
    await expectAddress(page, `${path}?size=1&q=a`);
    await expectValue(page, '#size', '1.5');

    await page.getByRole('link').click();
    await expectValue(page, '#size', '7');
    await expectText(page, 'output', '');
  },
};

const onEachForm = ['signal', 'reactive', 'ng-model'].flatMap((kind) =>
  Object.entries(FORM_CASES).map(([title, run]): [string, Case] => [
    `${kind}, ${title}`,
    (page) => run(page, `/${kind}`),
  ]),
);

/** `routeForm` with each kind of form, and `selectValues` with `httpResource`. */
export const check: BrowserCheck = {
  majors: [21, 22],
  cases: {
    ...Object.fromEntries(onEachForm),

    // Signal Forms itself drops that sign, on any model.
    async 'a number keeps its sign while it is still -0'(page) {
      for (const path of ['/reactive', '/ng-model']) {
        await page.goto(path);
        await expectControls(page, SHOWN_BLANK);
        await press(page, '#price', '-0.5');
        await expectAddress(page, `${path}?price=-0.5`);
      }
    },

    async 'httpResource fetches only when a selected value changes'(page) {
      const queries: string[] = [];
      await page.route('/api/orders?*', (route) => {
        queries.push(new URL(route.request().url()).search);
        return route.fulfill({ json: `Answer ${queries.length}` });
      });
      await page.goto('/results?open=true&tags=a&tags=b');
      await expectText(page, 'output', 'Answer 1');
      await page.click('#dialog');
      await expectAddress(page, '/results?open=true&tags=a&tags=b&dialog=new');
      await nextFrames(page);
      await page.click('#next');
      await expectText(page, 'output', 'Answer 2');
      deepStrictEqual(queries, ['?page=1&open=true&tags=a&tags=b', '?page=2&open=true&tags=a&tags=b']);
    },
  },
};
