import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { arrivesAt, cards, field, open, page, sees, useBrowser } from './fixtures/browser';

describe('the search page', () => {
  useBrowser();

  it("shows the schema's error on the search page, and recovers", async () => {
    await open('/search?q=o');
    await sees('Type at least two characters.');
    await field('Words').fill('oak');
    await page.locator('.card').first().waitFor();
    assert.equal((await cards()).length, 8);
  });

  for (const limit of ['0', '1.5', '25']) {
    it(`gives the rule for a limit of ${limit}`, async () => {
      await open('/search?q=oak');
      await field('Limit').pressSequentially(limit);
      await arrivesAt(`/search?q=oak&limit=${limit}`);
      assert.equal(await page.getByRole('alert').textContent(), 'The limit is a whole number from 1 to 24.');
    });
  }

  it('takes the default for an empty limit', async () => {
    await open('/search?q=oak&limit=3');
    assert.equal((await cards()).length, 3);
    await field('Limit').press('ControlOrMeta+a');
    await page.keyboard.press('Backspace');
    await arrivesAt('/search?q=oak');
    await page.locator('.card').nth(7).waitFor();
    await open('/search?q=oak&limit=');
    assert.equal((await cards()).length, 8);
  });
});
