import { nextFrames } from '../../../tools/browser/frames';
import { expect, test } from './fixtures/demo';

const SCREEN = { width: 390, height: 720 };

async function expectInView(...parts) {
  await nextFrames(parts[0].page());
  for (const part of parts) await expect(part).toBeInViewport({ ratio: 0.99 });
}

test.describe('on a phone', () => {
  test.use({ viewport: SCREEN });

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
});
