import { nextFrames } from '../../../tools/browser/frames';
import { expect, test } from './fixtures/demo';

const SCREEN = { width: 390, height: 720 };

async function expectInView(...parts) {
  await nextFrames(parts[0].page());
  for (const part of parts) await expect(part).toBeInViewport({ ratio: 0.99 });
}

test.describe('on a phone', () => {
  test.use({ viewport: SCREEN, hasTouch: true });

  test("shows the shop's first result under the search", async ({ page, demo: { open, sees, field } }) => {
    await open('/shop/all');
    await field('Search').pressSequentially('oak');
    await sees(/^30 found/);
    await expectInView(field('Search'), page.locator('.count'), page.locator('.card').first());
  });

  test("shows the back office's first row under the search", async ({ demo: { open, table, sees, field } }) => {
    await open('/admin/retail');
    await field('Search').pressSequentially('porto');
    await sees('Orders 9');
    await expectInView(field('Search'), table('Orders').locator('tbody tr').first());
  });

  test('unfolds the other filters, and counts those that are set', async ({
    page,
    demo: { open, hasQuery, button },
  }) => {
    await open('/shop/all?sort=price');
    await button('More filters (1)').press('Enter');
    await page.getByLabel('sale', { exact: true }).check();
    await hasQuery({ sort: 'price', tags: 'sale' });
    await expect(button('More filters (2)')).toHaveAttribute('aria-expanded', 'true');
  });

  test('shows the notice of a refused date beside its field', async ({ page, demo: { open, button, field } }) => {
    await open('/shop/all?since=2026-06-01');
    await button('More filters (1)').click();
    // Typing does not wait for the field to unfold, and its keys would go to the button.
    await expect(field('Added until')).toBeVisible();
    await field('Added until').pressSequentially('03012026');
    await expectInView(field('Added until'), page.locator('.notice'));
  });

  test("shows the result of the playground's examples", async ({ page, demo: { open, button, field } }) => {
    await open('/playground');
    await button('A mistake').click();
    await expectInView(field('Template'), page.locator('.notice'));
    await button('Filters').click();
    await expectInView(page.locator('output'));
  });

  test('shows the reviews that a link has opened', async ({ page, demo: { open, link } }) => {
    await open('/product/7');
    await link('Reviews').click();
    await expectInView(page.getByText('5 of 5'));
  });

  for (const category of ['all', 'rugs']) {
    test(`returns to the view that was left in ${category}, with its filters unfolded`, async ({
      page,
      demo: { open, sees, link, button },
    }) => {
      await open('/shop/all');
      await link(category).tap();
      await button('More filters').tap();
      await link('Next').tap();
      await sees('Page 2 of');
      await nextFrames(page);
      const card = page.locator('.card').nth(5);
      await card.scrollIntoViewIfNeeded();
      const place = await card.boundingBox();
      await page.touchscreen.tap(place.x + 20, place.y + 20);
      await sees('The id is the number');
      await page.goBack();
      await expect(button('More filters')).toHaveAttribute('aria-expanded', 'true');
      await expect.poll(() => card.boundingBox()).toEqual(place);
      await page.evaluate(() => scrollTo(0, 0));
      await expectInView(link(category));
    });
  }

  test('turns two pages on two taps, and shows the number', async ({ page, demo: { open, link } }) => {
    await open('/shop/all');
    await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
    const { x, y, width, height } = await link('Next').boundingBox();
    for (const number of [2, 3]) {
      await page.touchscreen.tap(x + width / 2, y + height / 2);
      await expect(page).toHaveURL(`/shop/all?page=${number}`);
      await expectInView(page.getByText(`Page ${number} of 20`), page.locator('.card').first());
    }
  });

  test('keeps each example in view as Tab reaches it, and as it is chosen', async ({ page, demo: { open, tabTo } }) => {
    await open('/playground');
    const examples = await page.getByRole('group', { name: 'Examples' }).getByRole('button').all();
    expect(examples.length).toBeGreaterThan(5);
    for (const example of examples) {
      await tabTo(example);
      await page.keyboard.press('Enter');
      await expectInView(example);
    }
  });

  test('breaks no name or type of the Dates example', async ({ page, demo: { open, sees, button } }) => {
    await open('/playground');
    await button('Dates').tap();
    await sees('2026-03-10T11:00:00.000Z');
    const lines = await page.locator('.values td:not(:nth-child(2))').evaluateAll((cells) =>
      cells.map((cell) => {
        const range = document.createRange();
        range.selectNodeContents(cell);
        return range.getClientRects().length;
      }),
    );
    expect(lines).toEqual([1, 1, 1, 1]);
  });

  test("leaves a table's Next under the finger", async ({ page, demo: { open, table, sees, link } }) => {
    await open('/admin/retail');
    const next = link('Next', table('Orders'));
    await next.evaluate((element) => element.scrollIntoView({ block: 'center' }));
    const place = await next.boundingBox();
    await next.tap();
    await sees('Page 2 of 11');
    await nextFrames(page);
    expect(await next.boundingBox()).toEqual(place);
  });
});
