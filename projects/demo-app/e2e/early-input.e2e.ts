import { expect, test } from './fixtures/demo';

test.describe('what is entered before the script has loaded', () => {
  test('stays in every filter of the shop, and reaches the URL', async ({
    demo: { openSlowly, hasQuery, field, controls },
  }) => {
    let entered;
    await openSlowly('/shop/all?page=2&tags=new', async () => {
      await field('Search').pressSequentially('oak');
      await field('Sort by').press('ArrowDown');
      await field('new').press('Space');
      await field('sale').press('Space');
      await field('Up to').press('ArrowLeft');
      await field('Added since').pressSequentially('02012026');
      entered = await controls();
    });
    await hasQuery({ q: 'oak', sort: 'price', tags: 'sale', max: '490', since: '2026-02-01' });
    await expect.poll(controls).toEqual(entered);
  });

  test('stays in every filter of the back office, and reaches the URL', async ({
    demo: { openSlowly, hasQuery, field, controls },
  }) => {
    let entered;
    await openSlowly('/admin/retail?country=Denmark', async () => {
      await field('Search').pressSequentially('lyon');
      await field('Country').press('ArrowDown');
      await field('Total from').pressSequentially('100');
      await field('Placed since').pressSequentially('02012026');
      await field('Rush only').press('Space');
      entered = await controls();
    });
    await hasQuery({ q: 'lyon', country: 'France', min: '100', since: '2026-02-01', rush: 'true' });
    await expect.poll(controls).toEqual(entered);
  });

  test('keeps the caret on the search page, so that typing goes on', async ({
    page,
    demo: { openSlowly, hasQuery, field },
  }) => {
    await openSlowly('/search?q=lamp', async () => {
      await field('Limit').press('3');
      await field('Words').press('Home');
      await page.keyboard.type('oa');
    });
    await page.keyboard.type('k ');
    await hasQuery({ q: 'oak lamp', limit: '3' });
  });

  test('stays in the playground and in the reviews', async ({ page, demo: { openSlowly, hasQuery, field } }) => {
    await openSlowly('/playground?template=/a&url=/a', async () => {
      await field('Template').fill('/b/:id');
      await field('URL').fill('/b/7');
      await page.getByRole('switch').press('Space');
    });
    await hasQuery({ template: '/b/:id', url: '/b/7', lenient: 'true' });
    await openSlowly('/product/7/reviews', () => field('Stars').press('ArrowDown'));
    await hasQuery({ stars: '5' });
  });

  test('leaves a dialog closed', async ({ page, demo: { openSlowly, hasQuery, button } }) => {
    await openSlowly('/admin/retail?order=1001', () => button('Close').click());
    await hasQuery({});
    await expect(page.locator('dialog[open]')).toHaveCount(0);
  });

  test('keeps a half-typed date', async ({ page, demo: { openSlowly, hasQuery, field } }) => {
    await openSlowly('/shop/all', () => field('Added since').pressSequentially('0201'));
    await page.keyboard.type('2026');
    await hasQuery({ since: '2026-02-01' });
  });

  test('is not confused with a value that the browser has chosen', async ({
    page,
    demo: { open, hasQuery, sees, link, field },
  }) => {
    await open('/shop/all?q=a%0Ab&max=499');
    await expect(page).toHaveURL('/shop/all?q=a%0Ab&max=499');
    await link('Help').click();
    await sees('One catch-all route');
    await link('Shop').click();
    await field('Search').press('o');
    await hasQuery({ q: 'o' });
  });
});
