import { basename } from 'node:path';
import { test as quietTest } from '../browser/quiet-test';
import { APP_TO_START, BUILT_APPS } from './browser-check';
import { withServedApp } from './serve';

export { expect } from '@playwright/test';

/** A test whose page starts the app that is named as its file is. It takes URLs such as `/product/1`. */
export const test = quietTest.extend<object, { origin: string }>({
  origin: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const folder = process.env[BUILT_APPS];
      if (!folder) throw new Error('Run these tests with `npm run check:angular -- --only browser`.');
      await withServedApp(folder, use);
    },
    { scope: 'worker' },
  ],
  baseURL: ({ origin }, use) => use(origin),
  page: async ({ page }, use, { file }) => {
    await page.addInitScript(`globalThis.${APP_TO_START} = '${basename(file, '.e2e.ts')}';`);
    await use(page);
  },
});
