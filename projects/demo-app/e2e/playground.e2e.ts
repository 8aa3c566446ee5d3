import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Analyze } from 'url-ast-angular/core';
import { address, button, field, open, page, sees, useBrowser } from './fixtures/browser';

describe('the playground', () => {
  useBrowser();

  it('explains a template and a URL in the playground, which can be shared', async () => {
    await open('/playground');
    await field('Template').fill('/a/:id.int?tags.array&on.boolean');
    await field('URL').fill('/a/7?on=maybe&tags=x&tags=y');
    await page.waitForURL(/url=.*tags/);
    await open(address());
    const rows = await page.getByRole('table', { name: 'Values' }).locator('td').allTextContents();
    assert.deepEqual(rows, ['id', '7', 'number', 'tags', '["x", "y"]', 'string[]', 'on', 'undefined', 'undefined']);
    assert.equal(await page.locator('u').textContent(), 'maybe');
    assert.equal(await page.locator('output').textContent(), '/a/7?tags=x,y');
    assert.equal(await page.locator('.spelled').textContent(), '/a/:id.int?tags.array&on.boolean');
    await page.getByRole('button', { name: 'A mistake' }).click();
    await sees('E_INVALID_TYPE');
    assert.equal(await page.locator('u').textContent(), ':id.float');
  });

  it('keeps markup as text', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    await open(
      `/playground?template=${encodeURIComponent(`/${markup}?q&n.int`)}&url=${encodeURIComponent(`/${markup}?q=${markup}&n=${markup}`)}`,
    );
    assert.equal(await page.locator('u').textContent(), markup);
    assert.equal(await page.locator('img').count(), 0);
  });

  it('says what each refused value should have been', async () => {
    await open('/playground');
    await button('Bad values').click();
    await sees('Expected a day, as YYYY-MM-DD.');
    await sees('Expected true or false.');
  });

  it('reads other spellings only while the lenient switch is on', async () => {
    await open(`/playground?template=${encodeURIComponent('/a?sort.enum[asc,desc]')}&url=/a?sort=DESC`);
    await sees('Expected one of asc, desc.');
    await page.getByRole('switch').press('Space');
    await page.waitForURL(/lenient=true/);
    await page.locator('output', { hasText: '/a?sort=desc' }).waitFor();
    assert.equal(await page.locator('.notice').count(), 0);
  });

  it('says why a spelling is ambiguous, and underlines it', async () => {
    await open('/playground');
    await button('Other spellings').click();
    await page.locator('.notice', { hasText: /month/ }).locator('p').nth(3).waitFor();
    assert.equal(await page.locator('u').textContent(), '3/5/2026');
  });

  it('warns of a likely slip', async () => {
    await open('/playground');
    await field('Template').press('ControlOrMeta+a');
    await page.keyboard.type('/shop/lamps?page.integer=1');
    await sees('did you mean "page.int=1"?');
    assert.equal(await page.locator('.warnings u').textContent(), 'page.integer=1');
  });

  it('lists only forms and type words that the library takes', async () => {
    await open('/playground');
    const entries = (title) => page.locator('details', { hasText: title }).locator('dt').allTextContents();
    const [forms, words] = [await entries('Grammar'), await entries('Type words')];
    assert.deepEqual([forms.length, words.length], [10, 11]);
    for (const template of [...forms, ...words.map((word) => `/:value.${word}`)]) {
      const { errors, warnings } = new Analyze(template);
      assert.deepEqual([template, errors, warnings], [template, [], []]);
    }
  });
});
