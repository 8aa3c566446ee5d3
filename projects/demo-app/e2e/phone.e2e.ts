import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import {
  button,
  field,
  hasQuery,
  link,
  open,
  page,
  scrollingSettles,
  sees,
  table,
  useBrowser,
} from './fixtures/browser';

const SCREEN = { width: 390, height: 720 };

async function assertInView(...parts) {
  await scrollingSettles();
  for (const part of parts) {
    const { y, height } = await part.boundingBox();
    assert.ok(y >= 0 && y + height <= SCREEN.height, `${part} reaches from ${y} to ${y + height}.`);
  }
}

describe('on a phone', () => {
  useBrowser();
  beforeEach(() => page.setViewportSize(SCREEN));

  it("shows the shop's first result under the search", async () => {
    await open('/shop/all');
    await field('Search').pressSequentially('oak');
    await sees(/^30 found/);
    await assertInView(field('Search'), page.locator('.count'), page.locator('.card').first());
  });

  it("shows the back office's first row under the search", async () => {
    await open('/admin/retail');
    await field('Search').pressSequentially('porto');
    await sees('Orders 9');
    await assertInView(field('Search'), table('Orders').locator('tbody tr').first());
  });

  it('unfolds the other filters, and counts those that are set', async () => {
    await open('/shop/all?sort=price');
    await button('More filters (1)').press('Enter');
    await page.getByLabel('sale', { exact: true }).check();
    await hasQuery({ sort: 'price', tags: 'sale' });
    assert.equal(await button('More filters (2)').getAttribute('aria-expanded'), 'true');
  });

  it('shows the notice of a refused date beside its field', async () => {
    await open('/shop/all?since=2026-06-01');
    await button('More filters (1)').click();
    // Typing does not wait for the field to unfold, and its keys would go to the button.
    await field('Added until').waitFor();
    await field('Added until').pressSequentially('03012026');
    await assertInView(field('Added until'), page.locator('.notice'));
  });

  it("shows the result of the playground's examples", async () => {
    await open('/playground');
    await button('A mistake').click();
    await assertInView(field('Template'), page.locator('.notice'));
    await button('Filters').click();
    await assertInView(page.locator('output'));
  });

  it('shows the reviews that a link has opened', async () => {
    await open('/product/7');
    await link('Reviews').click();
    await assertInView(page.getByText('5 of 5'));
  });
});
