import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { Analyze, codec, parseTemplate, urlTemplate } from '../../public-api';
import { thrownBy } from '../../fixtures/errors';
import { runs } from '../../fixtures/runs';
import { inDevelopment } from '../../fixtures/mode';

const post = urlTemplate('post/[id.int]-[slug]');
const file = urlTemplate('files/[name].[ext]');

describe('several values in a segment', () => {
  it.each([
    ['[id.int]-[slug]', '42-oak-table', { id: 42, slug: 'oak-table' }],
    ['[slug]-[id.int]', 'oak-2-42', { slug: 'oak-2', id: 42 }],
    ['[name].[ext]', 'a.b.c', { name: 'a.b', ext: 'c' }],
    ['[name].[ext]', 'a%2Fb%2Ec', { name: 'a/b', ext: 'c' }],
    ['[day.date]-[slug]', '2026-01-02-post', { day: '2026-01-02', slug: 'post' }],
    ['[a.number]-[b.number]', '-1--2', { a: -1, b: -2 }],
    ['[a]--[b]', 'x---y', { a: 'x-', b: 'y' }],
    ['[a]-[b].json', 'x-y.json.json', { a: 'x', b: 'y.json' }],
    ['[id.int]-[slug]', '42-', null],
    ['[id.int]-[slug]', '42', null],
    ['[name].[ext]', '.git', null],
  ])('%s reads %s', (template, segment, values) => {
    expect(urlTemplate(template).match(`/${segment}`)).toEqual(values);
  });

  it('take the longest texts that a search of every split finds', () => {
    const isValid = { string: () => true, int: (text) => /^(0|[1-9]\d*)$/.test(text) };
    const search = ([type, ...others], segment) => {
      if (others.length === 0) return segment && isValid[type](segment) ? [segment] : undefined;
      for (let end = segment.length - 1; end > 0; end--) {
        const rest =
          segment[end] === '-' && isValid[type](segment.slice(0, end)) && search(others, segment.slice(end + 1));
        if (rest) return [segment.slice(0, end), ...rest];
      }
      return undefined;
    };
    const types = fc.array(fc.constantFrom('string', 'int'), { minLength: 2, maxLength: 4 });
    const segment = fc.string({ unit: fc.constantFrom('1', '1-', '-', 'a', '0'), minLength: 1, maxLength: 9 });
    fc.assert(
      fc.property(types, segment, (drawn, text) => {
        const values = urlTemplate(drawn.map((type, at) => `[v${at}.${type}]`).join('-')).match(`/${text}`);
        deepStrictEqual(values ? Object.values(values).map(String) : undefined, search(drawn, text));
      }),
      runs(2_000),
    );
  });

  it('end at the first separator where a type says so', () => {
    const values = urlTemplate('[a]-[b]', { a: /^[^-]+$/ }).match('/x-y-z');
    expect([values.a[0], values.b]).toEqual(['x', 'y-z']);
  });

  it('blame only the value that is bad', () => {
    const names = (template, url) => template.explain(url).map(({ name }) => name);
    expect(names(post, '/post/x-oak-table')).toEqual(['id']);
    expect(names(urlTemplate('[id.int]-[slug]', { slug: /^[a-z-]+$/ }), '/42-Oak-table')).toEqual(['slug']);
    expect(names(urlTemplate(':n.int/[id.int]-[slug]'), '/x/42-oak-table')).toEqual(['n']);
    expect(names(urlTemplate('[a.int]-[b.int]'), '/x-y')).toEqual(['a', 'b']);
  });

  it('keep the split that fits as it stands under lenient', () => {
    const lenient = urlTemplate(':n.int/[a.int].[b]', {}, { lenient: true });
    expect(lenient.match('/03/1.0.x')).toEqual({ n: 3, a: 1, b: '0.x' });
    expect(lenient.match('/3/01.x')).toEqual({ n: 3, a: 1, b: 'x' });
  });

  it('take no separator for a mark inside a number under lenient', () => {
    const position = urlTemplate('@[lat.number],[lng.number]', {}, { lenient: true });
    expect([position.match('/@38,9,12'), position.match('/@38,-9,12')]).toEqual([null, null]);
    expect(position.explain('/@38,9,12')).not.toEqual([]);
    expect(position.match('/@+38,.5')).toEqual({ lat: 38, lng: 0.5 });
  });

  it.each([
    [file, { name: 'a', ext: 'tar.gz' }, '"ext" cannot be written: with "tar.gz", its segment would be split'],
    [urlTemplate('[slug]-[n.number]'), { slug: 'a', n: -1 }, '"n" cannot be written: with -1'],
    [file, { name: '', ext: 'c' }, '"name"'],
    [file, { name: 'a' }, '"ext" cannot be written: it is missing'],
    [post, { id: 1, slug: 'é'.repeat(254) }, '"slug" cannot be written: its segment would be over 255 characters'],
  ])('are not written where they would not read back %#', (template, values, message) => {
    const error = thrownBy(() => template.href(values));
    expect(error).toMatchObject({ code: 'E_UNWRITABLE', message: expect.stringContaining(inDevelopment(message)) });
  });

  it('have at most 255 characters, decoded', () => {
    const longest = { id: 1, slug: 'é'.repeat(253) };
    expect(post.match(post.href(longest))).toEqual(longest);
    expect(post.match(`${post.href(longest)}x`)).toBeNull();
    expect(urlTemplate('v[a]').match(`/v${'x'.repeat(300)}`).a).toHaveLength(300);
  });

  it('cast each text once while they refuse a segment of separators', () => {
    const parse = jest.fn();
    const template = urlTemplate('[a]-[b]-[c]-[d]', { c: codec({ parse, format: String }) });
    expect(template.match(`/${'-'.repeat(255)}`)).toBeNull();
    expect(parse.mock.calls.length).toBeLessThan(3 * 255);
  });

  it('do not cast a costly segment again, for another spelling or when they are asked again', () => {
    const parse = jest.fn();
    const template = urlTemplate('[a]-[b]-[c]', { b: codec({ parse, format: String }) }, { lenient: true });
    const url = `/${Array.from({ length: 80 }, (_, index) => index).join('-')}`;
    expect([template.match(url), template.explain(url).length]).toEqual([null, 1]);
    const distinct = new Set(parse.mock.calls.flat()).size;
    expect(distinct).toBeGreaterThan(3_000);
    // A few more name the issue.
    expect(parse.mock.calls.length).toBeLessThan(distinct + 10);
  });

  it('each have a node, and together spell their segment', () => {
    expect(parseTemplate('/@[a.int],[b].x/c').nodes).toMatchObject([
      { name: 'a', text: '@[a.int]', start: 1, end: 9, prefix: '@', suffix: '' },
      { name: 'b', text: ',[b].x', start: 9, end: 15, prefix: ',', suffix: '.x' },
      { text: 'c' },
    ]);
    expect(post.child('[a].[b]').template).toBe('/post/[id.int]-[slug]/[a].[b]');
  });
});

describe('Analyze, with several values in a segment', () => {
  const template = new Analyze('/tx/[hash]:[out.int]');

  it('takes the template apart', () => {
    expect(template.getParams()).toEqual(['hash', 'out']);
    expect(template.getPathname()).toBe('/tx/[hash]:[out]');
    expect(template.ast.tokens.map(({ text }) => text).join(' ')).toBe('/ tx / [ hash ] : [ out . int ]');
  });

  it('reads each value, and points at a bad one', () => {
    expect(new Analyze('/tx/%C3%A9:b%3A2', template).getParams()).toEqual({ hash: 'é:b', out: 2 });
    expect(new Analyze('/tx/a:2', template).getStaticProps()).toEqual({ hash: 'a', out: '2' });
    const error = thrownBy(() => new Analyze('/tx/%C3%A9%3Ax', template).getParams());
    expect(error).toMatchObject({ code: 'E_CAST_NUMBER', start: 13, end: 14 });
  });

  it('keeps a segment with a malformed escape in its tokens', () => {
    const url = '/tx/%E0%3A1:2';
    expect(new Analyze(url, template).ast.tokens.map(({ text }) => text).join('')).toBe(url);
  });
});
