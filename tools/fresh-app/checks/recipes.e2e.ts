// Each recipe of the manual does what its text says. The sitemap has no page: `check:docs` runs it.
import type { Page } from '@playwright/test';
import { pressKeys } from '../../browser/frames';
import { expect, test } from '../served-check';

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
  await expect(page).toHaveURL(`/orders${query}`);
  await expect(page.locator('td.mat-column-name')).toHaveText(query);
}

function canonicalLinks(page: Page): Promise<(string | null)[]> {
  return page.locator('link[rel=canonical]').evaluateAll((links) => links.map((link) => link.getAttribute('href')));
}

test("Material's table pages and sorts by the URL, and the title follows", async ({ page }) => {
  await openOrders(page, '?page=2');
  await expect(page.locator('.mat-mdc-paginator-range-label')).toHaveText('11 – 20 of 45');
  await page.getByLabel('Next page').press('Enter');
  await expectOrders(page, '?page=3');
  await expect.poll(() => page.title()).toEqual('Orders, page 3');

  await page.getByRole('button', { name: 'total' }).click();
  await expectOrders(page, '?sort=total');
  await page.getByRole('button', { name: 'total' }).click();
  await expectOrders(page, '?sort=total&dir=desc');
  await expect(page.locator('.mat-mdc-paginator-range-label')).toHaveText('1 – 10 of 45');
  await page.reload();
  await expect(page.locator('th[aria-sort=descending]')).toHaveText('total');
});

test('the paginator works while a page loads, and a failure shows no rows', async ({ page }) => {
  await openOrders(page, '');
  await page.route('/api/orders?page=2', () => undefined);
  await page.getByLabel('Next page').press('Enter');
  await expect(page).toHaveURL('/orders?page=2');
  await page.keyboard.press('Enter');
  await expectOrders(page, '?page=3');

  await page.route('/api/orders?page=4', (route) => route.fulfill({ body: 'No JSON' }));
  await page.keyboard.press('Enter');
  await expect(page.locator('[role=alert]')).toHaveText('The orders could not be loaded.');
  await expect.poll(() => page.locator('td').count()).toEqual(0);
});

test('a page past the end becomes the last one, and does not trap Back', async ({ page }) => {
  await openOrders(page, '?page=2');
  await page.goto('/orders?page=99');
  await expectOrders(page, '?page=5');
  await page.goBack();
  await expectOrders(page, '?page=2');
});

test("Material's datepicker shows the URL's day, and takes a picked or a typed one", async ({ page }) => {
  await openOrders(page, '?page=2&day=2026-05-09');
  await expect(page.locator(DAY)).toHaveValue('5/9/2026');
  await page.getByLabel('Open calendar').click();
  await page.getByLabel('May 12, 2026').click();
  await expectOrders(page, '?day=2026-05-12');

  await expect(page.locator('mat-calendar')).toHaveCount(0);
  await pressKeys(page.locator(DAY), ['Control+a', ...'6/14/2026']);
  await expectOrders(page, '?day=2026-05-12');
  await pressKeys(page.locator(DAY), ['Enter']);
  await expectOrders(page, '?day=2026-06-14');
  await expect(page.locator(DAY)).toHaveValue('6/14/2026');
  await pressKeys(page.locator(DAY), ['Control+a', 'Delete', 'Tab']);
  await expectOrders(page, '');
});

test("Ionic's search bar and item, and the way back", async ({ page }) => {
  await page.goto('/notes');
  await page.locator('ion-searchbar input').pressSequentially('oak');
  await expect(page).toHaveURL('/notes?q=oak');
  await page.locator('ion-item a[href="/notes/7"]').click();
  await expect(page).toHaveURL('/notes/7');
  await expect(page.locator('output')).toHaveText('A page');
  await page.goBack();
  await expect(page.locator('ion-searchbar input')).toHaveValue('oak');
  await page.getByLabel('reset').click();
  await expect(page).toHaveURL('/notes');
});

test('a sign-in callback leaves no trace in history, and a bad one leads to the login', async ({ page }) => {
  await page.goto('/post/1-start');
  await page.goto('/callback?code=good&state=s');
  await expect(page).toHaveURL('/gallery?view=rows#top');
  await page.goBack();
  await expect(page).toHaveURL('/post/1-start');

  for (const query of ['?code=spent&state=s', '?error=access_denied']) {
    await page.goto(`/callback${query}`);
    await expect(page).toHaveURL('/login');
  }
});

test('a page is counted by its pattern, and a write is not', async ({ page }) => {
  const views: unknown[] = [];
  await page.route('/api/views', (route) => {
    views.push(route.request().postData());
    return route.fulfill({ status: 204 });
  });
  await page.goto('/notes');
  await page.locator('ion-searchbar input').press('a');
  await expect(page).toHaveURL('/notes?q=a');
  await page.getByText('Note 7').click();
  await expect.poll(() => Promise.resolve(views)).toEqual(['/notes', '/notes/:id']);
});

test('the canonical link has the present slug and no query, and goes with its page', async ({ page }) => {
  await page.goto('/post/42-old-name?tab=notes&utm_source=mail');
  await expect.poll(() => canonicalLinks(page)).toEqual(['https://example.com/post/42-oak-table']);
  await page.getByText('Sign in').click();
  await expect.poll(() => canonicalLinks(page)).toEqual([]);
});

test('a choice is remembered, is always written, and gives way to a link', async ({ page }) => {
  await page.goto('/gallery');
  await page.getByRole('button', { name: 'grid' }).click();
  await expect(page).toHaveURL('/gallery?view=rows');
  await page.goto('/gallery?view=grid');
  await expect(page.getByRole('button', { name: 'grid' })).toBeVisible();
  await page.goto('/gallery');
  await page.getByRole('button', { name: 'rows' }).click();
  await expect(page).toHaveURL('/gallery?view=grid');
});

test('a page is translated by the switch, and is named in each language', async ({ page }) => {
  await page.goto('/de/product/7/reviews?utm_source=mail');
  await expect(page).toHaveURL('/de/produkt/7/bewertungen?utm_source=mail');
  await expect
    .poll(() => page.locator('link[hreflang]').evaluateAll((links) => links.map((link) => link.getAttribute('href'))))
    .toEqual(
      ['/product/7/reviews', '/de/produkt/7/bewertungen', '/fr/produit/7/reviews'].map(
        (path) => `https://example.com${path}`,
      ),
    );
  await page.getByText('Français').click();
  await expect(page).toHaveURL('/fr/produit/7/reviews?utm_source=mail');
  await page.getByText('Next').click();
  await expect(page.locator('h1')).toHaveText('fr: 8');
});

test('the language switch keeps outlets and the query', async ({ page }) => {
  await page.goto('/help/7/(steps//side:chat)?q=a#top');
  await expect(page.locator('h1')).toHaveText('en');
  await page.getByText('Deutsch').click();
  await expect(page).toHaveURL('/de/help/7/(steps//side:chat)?q=a#top');
  await expect(page.locator('h1')).toHaveText('de');
  await page.getByText('English').click();
  await expect(page).toHaveURL('/help/7/(steps//side:chat)?q=a#top');

  await page.goto('/de(side:chat)');
  await page.getByText('English').click();
  await expect(page).toHaveURL('/en(side:chat)');
});
