import type { Browser, Page } from 'playwright-core';
import type { FreshApp } from './app';
import { checksFor, type Case, type NamedCheck } from './browser-check';
import { APP_TO_START, buildApps } from './build';
import { PATIENCE_MS } from './expect';
import { withServedApp } from './serve';

/** Builds and serves the apps of the major's checks, and runs each check in Chromium. */
export async function checkInBrowser(app: FreshApp): Promise<void> {
  const checks = await checksFor(app.major.version);
  await withServedApp(buildApps(app, checks), async (browser, origin) => {
    const failed: string[] = [];
    for (const check of checks) failed.push(...(await runCheck(check, browser, origin)));
    if (failed.length) throw new Error(`These failed on Angular ${app.major.version}:\n${failed.join('\n')}`);
  });
}

/** Runs each case, whatever became of those before it, and gives the names of those that failed. */
async function runCheck({ name, cases }: NamedCheck, browser: Browser, origin: string): Promise<string[]> {
  const failed: string[] = [];
  for (const [title, run] of Object.entries(cases)) {
    const start = performance.now();
    const page = await browser.newPage({ baseURL: origin, locale: 'en-US' });
    await page.addInitScript(`globalThis.${APP_TO_START} = '${name}';`);
    const errors = await errorsOf(run, page);
    await page.close();
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    console.log(`${errors.length ? 'FAILED' : 'passed'} ${name}: ${title} (${seconds} s)`);
    for (const error of errors) console.error(error);
    if (errors.length) failed.push(`${name}: ${title}`);
  }
  return failed;
}

async function errorsOf(run: Case, page: Page): Promise<unknown[]> {
  const errors: unknown[] = [];
  page.setDefaultTimeout(PATIENCE_MS);
  page.on('pageerror', (error) => errors.push(error));
  // Angular's error handler logs what it catches.
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(`The page logged: ${message.text()}`);
  });
  await run(page).catch((error) => errors.push(error));
  return errors;
}
