import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Analyze } from 'url-ast-angular/core';
import { address, button, field, notices, open, page, sees, useBrowser } from './fixtures/browser';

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

  it('always reads other spellings in the query, and in the path while the lenient switch is on', async () => {
    await open(`/playground?template=${encodeURIComponent('/:n.int?sort.enum[asc,desc]')}&url=/03?sort=DESC`);
    await sees('Expected a whole number, 0 or more.');
    assert.equal(await page.locator('.notice').count(), 1);
    await page.getByRole('switch').press('Space');
    await page.waitForURL(/lenient=true/);
    await page.locator('output', { hasText: '/3?sort=desc' }).waitFor();
    assert.equal(await page.locator('.notice').count(), 0);
  });

  it('says why a spelling is ambiguous, and underlines it', async () => {
    await open('/playground');
    await button('Other spellings').click();
    await page.locator('.notice', { hasText: /month/ }).locator('p').nth(3).waitFor();
    assert.equal(await page.locator('u').textContent(), '3/5/2026');
  });

  it('gives the cause of a mistake in a template', async () => {
    await open('/playground');
    for (const [template, cause] of [
      ['/users/:id?', 'write ":~id"'],
      ['/users/:id.int?#top', 'write ":~id.int"'],
      ['/users/[id?]', 'write "[~id]"'],
      [':id.float', '"float" is an unknown type. Did you mean ":id.number"?'],
      ['/[id.itn]-[slug]', 'Did you mean "[id.int]"?'],
      ['/:name.json', 'write "[name].json"'],
      ['/:sort.enum(a,b)', 'write ":sort.enum[a,b]"'],
      ['/:id=int', 'write ":id.int"'],
      ['?page:integer=1', 'write "page.int=1"'],
      ['/:id<int>', 'write ":id.int"'],
      ['?page.integer=1', 'Did you mean "page.int=1"?'],
      ['?filter.name', '"filter.name.string"'],
      ['/users/{id}', 'write ":id"'],
      ['/:path*', 'write "[[...path]]"'],
      ['/[[id]]', 'write "[~id]"'],
      ['/:id-:slug', 'write "[id]-[slug]"'],
      ['/u?page.int=x', 'The default, after'],
      ['/[a][b]', 'nothing between them'],
      ['/[id', 'never closed'],
      ['/:id?id', '"id" is used twice'],
      ['/a?q&', 'No key follows the "&"'],
    ]) {
      await field('Template').fill(template);
      await page.locator('.notice', { hasText: cause }).waitFor();
    }
  });

  it('says where a path differs from its template, and underlines it', async () => {
    await open('/playground');
    for (const [template, url, cause, fault] of [
      ['/users/:id.int', '/user/7', 'Segment 1 is "user", where the template has "users".', 'user'],
      ['/users/:id.int', '/Users/7', 'Only the case differs', 'Users'],
      ['/users/:id.int', '/users?a=1', 'too few segments: nothing is there for ":id.int"', 'users'],
      ['/users/:id.int', '/users/7/a/b', 'too many segments: the template ends before "a/b"', 'a/b'],
      ['/:~lang.enum[en]/a/b', 'https://example.com/en/a/c', 'Segment 3 is "c", where the template has "b".', 'c'],
      ['/[...path]/edit', '/a/b/view', 'Segment 3 is "view", where the template has "edit".', 'view'],
      [' :a', '/x', 'Segment 1 is "x", where the template has " :a".', 'x'],
      ['/p/[id.int]-[slug]', '/p/7', 'Segment 2 is "7", where the template has "[id.int]-[slug]".', '7'],
    ]) {
      await field('Template').fill(template);
      await field('URL').fill(url);
      await page.locator('.notice', { hasText: cause }).waitFor();
      assert.deepEqual([(await notices()).length, await page.locator('u').textContent()], [1, fault]);
    }
  });

  it('has an example of several values in a segment', async () => {
    await open('/playground');
    await button('Id and slug').click();
    await page.getByRole('cell', { name: '"oak-table"' }).waitFor();
  });

  it('lists only forms and type words that the library takes', async () => {
    await open('/playground');
    const entries = (title) => page.locator('details', { hasText: title }).locator('dt').allTextContents();
    const [forms, words] = [await entries('Grammar'), await entries('Type words')];
    assert.deepEqual([forms.length, words.length], [11, 11]);
    for (const template of [...forms, ...words.map((word) => `/:value.${word}`)]) {
      assert.deepEqual([template, new Analyze(template).errors], [template, []]);
    }
  });
});
