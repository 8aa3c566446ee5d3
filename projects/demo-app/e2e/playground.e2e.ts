import { Analyze } from 'url-ast-angular/core';
import { expect, test } from './fixtures/demo';

test.describe('the playground', () => {
  test('explains a template and a URL in the playground, which can be shared', async ({
    page,
    demo: { open, address, sees, field },
  }) => {
    await open('/playground');
    await field('Template').fill('/a/:id.int?tags.array&on.boolean');
    await field('URL').fill('/a/7?on=maybe&tags=x&tags=y');
    await expect(page).toHaveURL(/url=.*tags/);
    await open(address());
    const rows = await page.getByRole('table', { name: 'Values' }).locator('td').allTextContents();
    expect(rows).toEqual(['id', '7', 'number', 'tags', '["x", "y"]', 'string[]', 'on', 'undefined', 'undefined']);
    await expect(page.locator('u')).toHaveText('maybe');
    await expect(page.locator('output')).toHaveText('/a/7?tags=x,y');
    await expect(page.locator('.spelled')).toHaveText('/a/:id.int?tags.array&on.boolean');
    await page.getByRole('button', { name: 'A mistake' }).click();
    await sees('E_INVALID_TYPE');
    await expect(page.locator('u')).toHaveText(':id.float');
  });

  test('keeps markup as text', async ({ page, demo: { open } }) => {
    const markup = '<img src=x onerror=alert(1)>';
    await open(
      `/playground?template=${encodeURIComponent(`/${markup}?q&n.int`)}&url=${encodeURIComponent(`/${markup}?q=${markup}&n=${markup}`)}`,
    );
    await expect(page.locator('u')).toHaveText(markup);
    await expect(page.locator('img')).toHaveCount(0);
  });

  test('says what each refused value should have been', async ({ demo: { open, sees, button } }) => {
    await open('/playground');
    await button('Bad values').click();
    await sees('Expected a day, as YYYY-MM-DD.');
    await sees('Expected true or false.');
  });

  test('always reads other spellings in the query, and in the path while the lenient switch is on', async ({
    page,
    demo: { open, sees },
  }) => {
    await open(`/playground?template=${encodeURIComponent('/:n.int?sort.enum[asc,desc]')}&url=/03?sort=DESC`);
    await sees('Expected a whole number, 0 or more.');
    await expect(page.locator('.notice')).toHaveCount(1);
    await page.getByRole('switch').press('Space');
    await expect(page).toHaveURL(/lenient=true/);
    await expect(page.locator('output', { hasText: '/3?sort=desc' })).toBeVisible();
    await expect(page.locator('.notice')).toHaveCount(0);
  });

  test('says why a spelling is ambiguous, and underlines it', async ({ page, demo: { open, button } }) => {
    await open('/playground');
    await button('Other spellings').click();
    await expect(page.locator('.notice', { hasText: /month/ }).locator('p').nth(3)).toBeVisible();
    await expect(page.locator('u')).toHaveText('3/5/2026');
  });

  test('gives the cause of a mistake in a template', async ({ page, demo: { open, field } }) => {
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
      await expect(page.locator('.notice', { hasText: cause })).toBeVisible();
    }
  });

  test('says where a path differs from its template, and underlines it', async ({
    page,
    demo: { open, notices, field },
  }) => {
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
      await expect(page.locator('.notice', { hasText: cause })).toBeVisible();
      await expect(notices).toHaveCount(1);
      await expect(page.locator('u')).toHaveText(fault);
    }
  });

  test('has an example of several values in a segment', async ({ page, demo: { open, button } }) => {
    await open('/playground');
    await button('Id and slug').click();
    await expect(page.getByRole('cell', { name: '"oak-table"' })).toBeVisible();
  });

  test('lists only forms and type words that the library takes', async ({ page, demo: { open } }) => {
    await open('/playground');
    const entries = (title) => page.locator('details', { hasText: title }).locator('dt').allTextContents();
    const [forms, words] = [await entries('Grammar'), await entries('Type words')];
    expect([forms.length, words.length]).toEqual([11, 11]);
    for (const template of [...forms, ...words.map((word) => `/:value.${word}`)]) {
      expect([template, new Analyze(template).errors]).toEqual([template, []]);
    }
  });
});
