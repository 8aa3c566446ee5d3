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
      [':id.float', 'write ":id.number"'],
      ['/users/:id.int.int', 'more than one type: write ":id.int"'],
      ['?page.int = 1', 'write "?page.int=1"'],
      ['/users/~:id', 'write ":~id"'],
      ['/users/:[id]', 'write "[id]"'],
      ['/files/*', 'would be literal text: write "[...path]"'],
      ['?sort.enum', 'lists no words'],
      ['?d.date=today', 'which takes a day, as YYYY-MM-DD'],
      ['/users/id.int', 'For a value, write ":id.int"'],
      ['/a?q&', 'is followed by an empty key'],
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
      ['/shop/:category', 'localhost:4200/shop/lamps', 'Write "http://localhost:4200/shop/lamps"', 'localhost:4200'],
      ['/u/:id.int?page', '/u/7&page=2', 'Did you mean "/u/7?page=2"?', '&page=2'],
      ['/u?page.int&q', '/u?page=2?q=oak', 'Did you mean "/u?page=2&q=oak"?', '?q='],
      ['localhost:4200/users/:id', '/users/7', 'Write "http://localhost:4200/users/:id"', 'localhost:4200'],
      ['/users/id.int', '/users/7', 'With no colon, this is fixed text', 'id.int'],
      ['?n.int', '?n=99999999999999999999', 'It is too large.', '99999999999999999999'],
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

  for (const [url, ignored, message, shown] of [
    ['/shop/lamps?pgae=2', 'pgae=2', 'no key "pgae". Did you mean "page"?', '1 default'],
    ['/shop/lamps?page=2&page=3', 'page=3', '"page" more than once', '2'],
    ['/shop/lamps?Page=2&page=1', 'Page=2', '"Page" more than once', '1'],
    ['/shop/lamps&page=2', '&page=2', 'Did you mean "/shop/lamps?page=2"?', '1 default'],
    ['/shop/lamps?page=2#top', '#top', 'has no fragment', '2'],
  ]) {
    test(`lists what it ignores of ${url}, and marks a default`, async ({ page, demo: { open, notices } }) => {
      await open(`/playground?url=${encodeURIComponent(url)}`);
      await expect(notices).toContainText([message]);
      await expect(page.locator('u')).toHaveText(ignored);
      await expect(page.locator('.values td').nth(4)).toHaveText(shown, { useInnerText: true });
    });
  }

  test('ignores nothing of a list, or of a key in another spelling', async ({
    page,
    demo: { open, notices, field },
  }) => {
    await open('/playground');
    await field('Template').fill('?page.int=1&tags.array');
    await field('URL').fill('?Page=2&tags[]=a&tags[]=b');
    await expect(page.locator('output')).toHaveText('?page=2&tags=a,b');
    await expect(notices).toHaveCount(0);
  });
});
