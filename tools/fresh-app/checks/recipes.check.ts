import type { Page } from 'playwright-core';
import { examplesOf } from '../../examples';
import type { BrowserCheck } from '../browser-check';
import { eventually, expectAddress, expectText, expectValue, press } from '../expect';

const DAY = '.mat-datepicker-input';

/** Opens a page of orders west of Greenwich. Its one row is the query that the API was asked. */
async function openOrders(page: Page, query: string): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setTimezoneOverride', { timezoneId: 'America/Los_Angeles' });
  await page.route('/api/orders*', (route) => {
    const { search } = new URL(route.request().url());
    return route.fulfill({ json: { rows: [{ name: search, total: 1 }], count: 45 } });
  });
  await page.goto(`/orders${query}`);
  await expectOrders(page, query);
}

async function expectOrders(page: Page, query: string): Promise<void> {
  await expectAddress(page, `/orders${query}`);
  await expectText(page, 'td.mat-column-name', query);
}

function canonicalLinks(page: Page): Promise<(string | null)[]> {
  return page.locator('link[rel=canonical]').evaluateAll((links) => links.map((link) => link.getAttribute('href')));
}

/** Each recipe of the manual does what its text says. The sitemap has no page: `check:docs` runs it. */
export const check: BrowserCheck = {
  majors: [21, 22],
  examples: ['docs/recipes.md', 'docs/languages.md'].flatMap(examplesOf),
  cases: {
    async "Material's table pages and sorts by the URL, and the title follows"(page) {
      await openOrders(page, '?page=2');
      await expectText(page, '.mat-mdc-paginator-range-label', '11 – 20 of 45');
      await page.getByLabel('Next page').press('Enter');
      await expectOrders(page, '?page=3');
      await eventually(() => page.title(), 'Orders, page 3');

      await page.getByRole('button', { name: 'total' }).click();
      await expectOrders(page, '?sort=total');
      await page.getByRole('button', { name: 'total' }).click();
      await expectOrders(page, '?sort=total&dir=desc');
      await expectText(page, '.mat-mdc-paginator-range-label', '1 – 10 of 45');
      await page.reload();
      await expectText(page, 'th[aria-sort=descending]', 'total');
    },

    async 'the paginator works while a page loads, and a failure shows no rows'(page) {
      await openOrders(page, '');
      await page.route('/api/orders?page=2', () => undefined);
      await page.getByLabel('Next page').press('Enter');
      await expectAddress(page, '/orders?page=2');
      await page.keyboard.press('Enter');
      await expectOrders(page, '?page=3');

      await page.route('/api/orders?page=4', (route) => route.fulfill({ body: 'No JSON' }));
      await page.keyboard.press('Enter');
      await expectText(page, '[role=alert]', 'The orders could not be loaded.');
      await eventually(() => page.locator('td').count(), 0);
    },

    async 'a page past the end becomes the last one, and does not trap Back'(page) {
      await openOrders(page, '?page=2');
      await page.goto('/orders?page=99');
      await expectOrders(page, '?page=5');
      await page.goBack();
      await expectOrders(page, '?page=2');
    },

    async "Material's datepicker shows the URL's day, and takes a picked or a typed one"(page) {
      await openOrders(page, '?page=2&day=2026-05-09');
      await expectValue(page, DAY, '5/9/2026');
      await page.getByLabel('Open calendar').click();
      await page.getByLabel('May 12, 2026').click();
      await expectOrders(page, '?day=2026-05-12');

      await page.locator('mat-calendar').waitFor({ state: 'detached' });
      await press(page, DAY, ['Control+a', ...'6/14/2026']);
      await expectOrders(page, '?day=2026-05-12');
      await press(page, DAY, ['Enter']);
      await expectOrders(page, '?day=2026-06-14');
      await expectValue(page, DAY, '6/14/2026');
      await press(page, DAY, ['Control+a', 'Delete', 'Tab']);
      await expectOrders(page, '');
    },

    async "Ionic's search bar and item, and the way back"(page) {
      await page.goto('/notes');
      await page.locator('ion-searchbar input').pressSequentially('oak');
      await expectAddress(page, '/notes?q=oak');
      await page.locator('ion-item a[href="/notes/7"]').click();
      await expectAddress(page, '/notes/7');
      await expectText(page, 'output', 'A page');
      await page.goBack();
      await expectValue(page, 'ion-searchbar input', 'oak');
      await page.getByLabel('reset').click();
      await expectAddress(page, '/notes');
    },

    async 'a sign-in callback leaves no trace in history, and a bad one leads to the login'(page) {
      await page.goto('/post/1-start');
      await page.goto('/callback?code=good&state=s');
      await expectAddress(page, '/gallery?view=rows#top');
      await page.goBack();
      await expectAddress(page, '/post/1-start');

      for (const query of ['?code=spent&state=s', '?error=access_denied']) {
        await page.goto(`/callback${query}`);
        await expectAddress(page, '/login');
      }
    },

    async 'a page is counted by its pattern, and a write is not'(page) {
      const views: unknown[] = [];
      await page.route('/api/views', (route) => {
        views.push(route.request().postData());
        return route.fulfill({ status: 204 });
      });
      await page.goto('/notes');
      await page.locator('ion-searchbar input').press('a');
      await expectAddress(page, '/notes?q=a');
      await page.getByText('Note 7').click();
      await eventually(() => Promise.resolve(views), ['/notes', '/notes/:id']);
    },

    async 'the canonical link has the present slug and no query, and goes with its page'(page) {
      await page.goto('/post/42-old-name?tab=notes&utm_source=mail');
      await eventually(() => canonicalLinks(page), ['https://example.com/post/42-oak-table']);
      await page.getByText('Sign in').click();
      await eventually(() => canonicalLinks(page), []);
    },

    async 'a choice is remembered, is always written, and gives way to a link'(page) {
      await page.goto('/gallery');
      await page.getByRole('button', { name: 'grid' }).click();
      await expectAddress(page, '/gallery?view=rows');
      await page.goto('/gallery?view=grid');
      await page.getByRole('button', { name: 'grid' }).waitFor();
      await page.goto('/gallery');
      await page.getByRole('button', { name: 'rows' }).click();
      await expectAddress(page, '/gallery?view=grid');
    },

    async 'a page is translated by the switch, and is named in each language'(page) {
      await page.goto('/de/product/7/reviews?utm_source=mail');
      await expectAddress(page, '/de/produkt/7/bewertungen?utm_source=mail');
      await eventually(
        () => page.locator('link[hreflang]').evaluateAll((links) => links.map((link) => link.getAttribute('href'))),
        ['/product/7/reviews', '/de/produkt/7/bewertungen', '/fr/produit/7/reviews'].map(
          (path) => `https://example.com${path}`,
        ),
      );
      await page.getByText('Français').click();
      await expectAddress(page, '/fr/produit/7/reviews?utm_source=mail');
      await page.getByText('Next').click();
      await expectText(page, 'h1', 'fr: 8');
    },

    async 'the language switch keeps outlets and the query'(page) {
      await page.goto('/help/7/(steps//side:chat)?q=a#top');
      await expectText(page, 'h1', 'en');
      await page.getByText('Deutsch').click();
      await expectAddress(page, '/de/help/7/(steps//side:chat)?q=a#top');
      await expectText(page, 'h1', 'de');
      await page.getByText('English').click();
      await expectAddress(page, '/help/7/(steps//side:chat)?q=a#top');

      await page.goto('/de(side:chat)');
      await page.getByText('English').click();
      await expectAddress(page, '/en(side:chat)');
    },
  },
};
