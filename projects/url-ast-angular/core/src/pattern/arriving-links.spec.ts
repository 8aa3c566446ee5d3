import { z } from 'zod';
import { Analyze, codec, intBetween, listOf, localDate, repeated, urlTemplate } from '../public-api';
import { thrownBy } from '../fixtures/errors';

describe('space around a URL', () => {
  const list = urlTemplate('/list/:id.int?q');

  it.each([' /list/7?q=a ', '/list/7?q=a\r\n', '\t\n https://example.com/list/7?q=a\n'])('is ignored in %j', (url) => {
    expect(list.match(url)).toEqual({ id: 7, q: 'a' });
    expect(list.explain(url)).toEqual([]);
    const analyzed = new Analyze(url, new Analyze(list.template));
    expect([analyzed.getParams(), analyzed.getSearchParams(), analyzed.getPathname()]).toEqual([
      { id: 7 },
      { q: 'a' },
      '/list/7',
    ]);
    expect(analyzed.ast.tokens.map(({ text }) => text).join('')).toBe(url);
  });

  it('stays where it is escaped, or is one that a browser keeps', () => {
    expect(list.match('/list/7?q=a%20').q).toBe('a ');
    expect(list.match('/list/7?q=a\u00a0').q).toBe('a\u00a0');
  });

  it('counts in the column of an error', () => {
    const error = thrownBy(() => new Analyze('  /list/x ', new Analyze(list.template)).getParams());
    expect(error).toMatchObject({ start: 8, end: 9 });
  });
});

describe('what a link picks up at its end', () => {
  const declare = (type, options) => urlTemplate(`/?v${type.word ?? ''}`, type.entry && { v: type.entry }, options);

  it.each([
    [{ word: '.int' }, '2)', 2],
    [{ word: '.int' }, '02)', 2],
    [{ word: '.int' }, '2?utm_medium=mail', 2],
    [{ word: '.int' }, '2?utm=(a)&b=c', 2],
    [{ word: '.boolean' }, 'yes)', true],
    [{ word: '.enum[a,b(c)]' }, 'B(C)', 'b(c)'],
    [{ word: '.enum[a,b(c)]' }, 'b(c))', 'b(c)'],
    [{ word: '.enums[a,b]' }, 'a,b?utm=x,y', ['a', 'b']],
    [{ word: '.datetime' }, '2026-01-02T03:04Z)', new Date('2026-01-02T03:04Z')],
    [{ word: '.int', entry: z.number().max(5) }, '2)', 2],
    [{ entry: intBetween(1, 9) }, '2)', 2],
    [{ entry: localDate() }, '2026-01-02)', new Date(2026, 0, 2)],
    [{ entry: repeated('int') }, '1&v=2)', [1, 2]],
  ])('is dropped: %j, %s', (type, text, value) => {
    const template = declare(type);
    expect([template.match(`/?v=${text}`).v, template.explain(`/?v=${text}`)]).toEqual([value, []]);
  });

  const letters = codec({ parse: (text) => (/^[a-z]+$/.test(text) ? text : undefined), format: String });

  it.each([
    [{ word: '.int' }, '2))'],
    [{ word: '.int' }, '2).'],
    [{ word: '.boolean' }, ')'],
    [{ word: '.boolean' }, '?a=b'],
    [{ entry: intBetween(1, 9) }, '10)'],
    [{ entry: letters }, 'a)'],
    [{ entry: listOf(letters) }, 'a)'],
    [{ entry: /^a$/ }, 'a?b'],
    [{ entry: z.string().max(1) }, 'a)'],
    [{ word: '.array', entry: z.array(z.string().max(1)) }, 'a)'],
  ])('leaves %j, %s a bad value', (type, text) => {
    expect(declare(type, { lenient: true }).explain(`/?v=${text}`)).toMatchObject([{ name: 'v', text }]);
  });

  it("stays in a child's segment, which an optional parent does not take", () => {
    const article = urlTemplate(':lang.enum[en,de]=en', {}, { lenient: true }).child(':slug');
    expect(article.match('/de%29')).toEqual({ lang: 'en', slug: 'de)' });
  });

  it('stays in text', () => {
    const template = urlTemplate('/?q&tags.array', {}, { lenient: true });
    expect(template.match('/?q=why?(a)&tags=a,b)')).toEqual({ q: 'why?(a)', tags: ['a', 'b)'] });
  });

  it('is dropped from a path and a fragment too, but for an escaped question mark in a path', () => {
    const template = urlTemplate('/p/[slug]-[id.int]#line.int', {}, { lenient: true });
    expect(template.match('/p/oak-7)')).toEqual({ slug: 'oak', id: 7 });
    expect(template.match('/p/oak-7#3?utm=mail').line).toBe(3);
    expect(template.match('/p/oak-7%3Fa')).toBeNull();
  });
});
