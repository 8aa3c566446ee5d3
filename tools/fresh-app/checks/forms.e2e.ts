// `routeForm` with each kind of form, and `selectValues` with `httpResource`.
import type { Page } from '@playwright/test';
import { nextFrames, pressKeys } from '../../browser/frames';
import { expect, test } from '../served-check';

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
  return expect.poll(read).toEqual(values);
}

const FORM_CASES: Record<string, (page: Page, path: string) => Promise<void>> = {
  async 'each control writes its key, and follows a link, Back and reload'(page, path) {
    await page.goto(path);
    await expectControls(page, SHOWN_BLANK);
    await page.locator('#q').pressSequentially('red lamp');
    await pressKeys(page.locator('#size'), ['ControlOrMeta+a', '5']);
    await pressKeys(page.locator('#price'), '-1.05');
    await pressKeys(page.locator('#open'), ['Space']);
    await pressKeys(page.locator('#sort'), 'd');
    await page.locator('#owner').pressSequentially(OWNER);
    await pressKeys(page.locator('#since'), '03152025');
    await expect(page).toHaveURL(path + FULL);
    await expectControls(page, SHOWN_FULL);

    await page.getByRole('link').click();
    await expectControls(page, ['desk', '7', '', 'false', '', '', '2020-02-03']);
    await page.goBack();
    await expectControls(page, SHOWN_FULL);
    await page.reload();
    await expectControls(page, SHOWN_FULL);
    await expect(page).toHaveURL(path + FULL);
  },

  async 'an emptied control removes its key'(page, path) {
    await page.goto(`${path}?q=a&price=1&open=true&sort=name&owner=${OWNER}`);
    await expect(page.locator('#q')).toHaveValue('a');
    for (const id of ['#q', '#price', '#owner']) await pressKeys(page.locator(id), ['ControlOrMeta+a', 'Backspace']);
    await pressKeys(page.locator('#open'), ['Space']);
    await pressKeys(page.locator('#sort'), ['Home']);
    await expect(page).toHaveURL(path);
    await expectControls(page, SHOWN_BLANK);
  },

  async 'typing over a date does not garble it'(page, path) {
    await page.goto(`${path}?since=2024-12-31`);
    await expect(page.locator('#since')).toHaveValue('2024-12-31');
    // On the way the control is invalid, at month 0 and at the 31st of February, and the URL gives the default.
    await pressKeys(page.locator('#since'), '02052025');
    await expect(page.locator('#since')).toHaveValue('2025-02-05');
    await expect(page).toHaveURL(`${path}?since=2025-02-05`);
  },

  async 'backspacing a number does not bring its default back'(page, path) {
    await page.goto(`${path}?size=35`);
    await expect(page.locator('#size')).toHaveValue('35');
    await pressKeys(page.locator('#size'), ['End', 'Backspace', 'Backspace']);
    await expect(page).toHaveURL(path);
    await nextFrames(page);
    await expect(page.locator('#size')).toHaveValue('');
    await pressKeys(page.locator('#size'), '205');
    await expect(page).toHaveURL(`${path}?size=205`);
  },

  async 'a value that cannot be written is an issue, and stays until a link changes its key'(page, path) {
    await page.goto(path);
    await expectControls(page, SHOWN_BLANK);
    await pressKeys(page.locator('#size'), ['ControlOrMeta+a', ...'1.5']);
    await expect(page.locator('output')).toHaveText('size:E_UNWRITABLE');
    await pressKeys(page.locator('#q'), 'a');
    await expect(page).toHaveURL(`${path}?size=1&q=a`);
    await expect(page.locator('#size')).toHaveValue('1.5');

    await page.getByRole('link').click();
    await expect(page.locator('#size')).toHaveValue('7');
    await expect(page.locator('output')).toHaveText('');
  },
};

for (const kind of ['signal', 'reactive', 'ng-model']) {
  for (const [title, run] of Object.entries(FORM_CASES)) test(`${kind}, ${title}`, ({ page }) => run(page, `/${kind}`));
}

// Signal Forms itself drops that sign, on any model.
test('a number keeps its sign while it is still -0', async ({ page }) => {
  for (const path of ['/reactive', '/ng-model']) {
    await page.goto(path);
    await expectControls(page, SHOWN_BLANK);
    await pressKeys(page.locator('#price'), '-0.5');
    await expect(page).toHaveURL(`${path}?price=-0.5`);
  }
});

test('httpResource fetches only when a selected value changes', async ({ page }) => {
  const queries: string[] = [];
  await page.route('/api/orders?*', (route) => {
    queries.push(new URL(route.request().url()).search);
    return route.fulfill({ json: `Answer ${queries.length}` });
  });
  await page.goto('/results?open=true&tags=a&tags=b');
  await expect(page.locator('output')).toHaveText('Answer 1');
  await page.click('#dialog');
  await expect(page).toHaveURL('/results?open=true&tags=a&tags=b&dialog=new');
  await nextFrames(page);
  await page.click('#next');
  await expect(page.locator('output')).toHaveText('Answer 2');
  expect(queries).toEqual(['?page=1&open=true&tags=a&tags=b', '?page=2&open=true&tags=a&tags=b']);
});
