import { chromium, type Page } from '@playwright/test';
import { chromiumOptions } from '../browser/chromium';
import { nextFrames } from '../browser/frames';
import { withServedApp } from './serve';

/** What a visitor gets. */
export interface Sight {
  readonly address: string;
  readonly text: string;
  /** Each link's `href` and classes. */
  readonly links: readonly (readonly [string, string])[];
  readonly errors: readonly string[];
}

/** Opens some URLs of a built app and all that they link to, and presses each button of the first. */
export async function crawl(root: string, starts: readonly [string, ...string[]]): Promise<Record<string, Sight>> {
  const browser = await chromium.launch(chromiumOptions());
  try {
    return await withServedApp(root, async (baseURL) => sightsFrom(await browser.newPage({ baseURL }), starts));
  } finally {
    await browser.close();
  }
}

async function sightsFrom(page: Page, starts: readonly [string, ...string[]]): Promise<Record<string, Sight>> {
  const errors: string[] = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) errors.push(message.text());
  });

  const sights: Record<string, Sight> = {};
  const urls = new Set(starts);
  for (const url of urls) {
    await page.goto(url);
    const sight = await sightOf(page, errors);
    sights[url] = sight;
    // A relative link can always add one more segment, so only the links of the first pages are followed.
    if (starts.includes(url)) for (const [href] of sight.links) urls.add(href);
  }
  await page.goto(starts[0]);
  await sightOf(page, errors);
  for (const button of await page.getByRole('button').all()) {
    await button.press('Enter');
    sights[await button.innerText()] = await sightOf(page, errors);
  }
  return sights;
}

async function sightOf(page: Page, errors: string[]): Promise<Sight> {
  // The router puts the page beside the outlet.
  await page.locator('app-root > router-outlet:not([name]) + :not(router-outlet)').waitFor({ state: 'attached' });
  await nextFrames(page);
  const links = await page.$$eval('a', (all) => all.map((a) => [a.getAttribute('href') ?? '', a.className] as const));
  const address = await page.evaluate(() => location.pathname + location.search + location.hash);
  return { address, text: await page.innerText('body'), links, errors: errors.splice(0) };
}
