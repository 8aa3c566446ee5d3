import { Analyze, parseAndAnalyze } from '../public-api';
import { ANALYZE_CASES } from '../fixtures/analyze-cases';
import { thrownBy } from '../fixtures/errors';
import { TEMPLATES } from '../fixtures/templates';

const analyze = (template, url) => new Analyze(url, new Analyze(template));
const cells = (table) => table.split('\n').map((line) => line.split(/ {2,}/).join('|'));
const kinds = ({ ast }) => ast.tokens.map(({ kind }) => kind).join(' ');

describe('with a base', () => {
  it.each(ANALYZE_CASES.filter(({ error }) => !error))('$template reads $url', ({ template, url, ...expected }) => {
    const result = analyze(template, url);
    expect(result.errors).toEqual([]);
    const read = { params: result.getParams(), query: result.getSearchParams(), fragment: result.getFragment() };
    expect(read).toStrictEqual(expected);
  });

  it.each(ANALYZE_CASES.filter(({ error }) => error))('$template refuses $url', ({ template, url, error }) => {
    const result = analyze(template, url);
    expect(result.errors[0] ?? thrownBy(() => result.getParams())).toMatchObject({ code: error });
  });

  it('throws a cast error at its column, from the getter that meets it', () => {
    const result = analyze('/users/:id=number?n.int', '/users/abc?x=1&n=z');
    expect(() => result.getParams()).toThrow('Error [E_CAST_NUMBER] at col 7: Invalid numeric value: "abc".');
    expect(thrownBy(() => result.getSearchParams())).toMatchObject({ start: 17, end: 18 });
    expect(result.getStaticProps()).toEqual({ id: 'abc' });
    expect(result.hasErrors()).toBe(false);
  });

  it('gives nothing for a URL that does not fit', () => {
    const result = analyze('/a/:id?p.int=1#f', '/b/1#x');
    expect(result.getParams()).toEqual({});
    expect(result.getSearchParams()).toEqual({});
    expect(result.getFragment()).toEqual({});
    expect(result.getStaticProps()).toEqual({});
    expect(result.formatErrors()).toBe('Error [E_NO_MATCH] at col 0: No match: "/b/1#x".\n/b/1#x\n^^^^^^');
  });

  it('shows a mistake under the template that has it', () => {
    expect(analyze('/a/:id.float', '/a/1').formatErrors().split('\n').slice(1)).toEqual([
      '/a/:id.float',
      '   ^^^^^^^^^',
    ]);
  });

  it('gives static props as text', () => {
    const result = analyze('/:n.int/:~x.boolean/[...ids.int]', '/7/2/3');
    expect(result.getStaticProps()).toStrictEqual({ n: '7', ids: ['2', '3'] });
    expect(result.getPathname()).toBe('/7/2/3');
  });
});

describe('without a base', () => {
  it('reads a template', () => {
    const result = new Analyze('/users/:id=number/v[~n.enum[a,b]=a].json/[[...rest.int]]?q#f');
    expect(result.getParams()).toEqual(['id', 'n', 'rest']);
    expect(result.getPathname()).toBe('/users/:id/v[~n].json/[[...rest]]');
    expect(result.getStaticProps()).toEqual({});
  });

  it('reads a URL, whatever errors holds', () => {
    const result = new Analyze('HTTPS://me:pw@[::1]:8080/a?t=a&t=b+c&t=&u=%C3%A9#x%20y');
    expect(result.hasErrors()).toBe(true);
    expect([...result.getSearchParams()]).toEqual([
      ['t', ['a', 'b c', '']],
      ['u', 'é'],
    ]);
    expect(result.getFragment()).toBe('x y');
    expect(result.getProtocol()).toBe('https');
    expect(result.getHostname()).toBe('[::1]');
    expect(result.getPort()).toBe('8080');
  });

  it.each(['localhost:3000/a', '//host/a', '/a?next=https://host'])('finds no origin in %s', (input) => {
    const result = new Analyze(input);
    expect(result.getProtocol()).toBeUndefined();
    expect(result.getHostname()).toBeUndefined();
    expect(result.getPort()).toBeUndefined();
  });
});

describe('percent-encoded literals', () => {
  it.each([
    ['/a%20b/:id', '/a%20b/1', { id: '1' }],
    ['/a%20b/:id', '/a%20b/a%20b', { id: 'a b' }],
    ['/caf%C3%A9/:id.int', 'https://host/caf%c3%a9/1', { id: 1 }],
    ['/a%2Fb/[...rest]', '/a%2Fb/x/y', { rest: ['x', 'y'] }],
    ['/v%20[n.int]%20x', '/v%202%20x', { n: 2 }],
  ])('lets %s match %s at the second try', (template, url, params) => {
    const result = analyze(template, url);
    expect(result.errors).toEqual([]);
    expect(result.getParams()).toEqual(params);
  });

  it('keeps the reading of the first try', () => {
    expect(analyze('/:~a/x%20y/:~b', '/x%20y/x%2520y').getParams()).toEqual({ a: 'x y' });
  });

  it.each([
    ['/a%20b/:id', '/a%20c/1'],
    ['/a%2Fb/:id', '/a/b/1'],
    ['/%3Aid', '/1'],
    ['/%3A(/:id', '/x/1'],
  ])('does not let %s match %s', (template, url) => {
    expect(analyze(template, url).errors).toMatchObject([{ code: 'E_NO_MATCH' }]);
  });

  it('reads the query, and points at a value that cannot be cast', () => {
    const result = analyze('/a%20b/:id.int?n.int', '/a%20b/x?n=2');
    expect(result.getSearchParams()).toEqual({ n: 2 });
    expect(thrownBy(() => result.getParams())).toMatchObject({ code: 'E_CAST_NUMBER', start: 7, end: 8 });
  });

  it('leaves the template as it is written', () => {
    const template = new Analyze('/a%20b/:id');
    new Analyze('/a%20b/1', template);
    expect(template.getPathname()).toBe('/a%20b/:id');
    expect(template.ast.tokens[1]).toMatchObject({ text: 'a%20b', start: 1, end: 6 });
    expect(template.ast.nodes[0]).toMatchObject({ text: 'a%20b', start: 1, end: 6 });
  });
});

describe('the other ways to give a base', () => {
  const base = new Analyze('/users/:id.int?page.int=1');

  it.each([
    ['Analyze.create', (url) => Analyze.create(url, base)],
    ['parseAndAnalyze', (url) => parseAndAnalyze(url, base)],
    ['an options object', (url) => new Analyze(url, { base })],
    ['setParser', (url) => new Analyze(url).setParser(base)],
  ])('%s reads as the constructor does', (_, read) => {
    const result = read('/users/7');
    expect(result.base).toBe(base);
    expect(result.getParams()).toEqual({ id: 7 });
    expect(result.getSearchParams()).toEqual({ page: 1 });
    expect(result.ast.nodes).toEqual([]);
    expect(result.ast.tokens).toEqual(new Analyze('/users/7', base).ast.tokens);
    expect(read('/posts/7').errors).toMatchObject([{ code: 'E_NO_MATCH' }]);
  });

  it.each([
    ['Analyze.create', (template) => Analyze.create(template)],
    ['parseAndAnalyze', (template) => parseAndAnalyze(template)],
    ['empty options', (template) => new Analyze(template, {})],
    ['an undefined base', (template) => new Analyze(template, { base: undefined })],
  ])('%s reads a template', (_, read) => {
    expect(read('/:id').base).toBeUndefined();
    expect(read('/:id').getParams()).toEqual(['id']);
  });

  it('takes any object with the text of a template as a base', () => {
    expect(new Analyze('/7', { input: '/:id.int' }).getParams()).toEqual({ id: 7 });
  });

  it('gives the same object from setParser, with nothing left of the earlier reading', () => {
    const result = new Analyze('/users/7?a&&b');
    expect(result.hasErrors()).toBe(true);
    expect(result.setParser(base)).toBe(result);
    expect(result.errors).toEqual([]);
    expect(result.setParser(new Analyze('/:kind/:n')).getParams()).toEqual({ kind: 'users', n: '7' });
  });
});

it('lists a slip in a template among its errors', () => {
  expect(new Analyze('/a?on.bool').errors).toMatchObject([{ code: 'E_INVALID_TYPE', start: 3, end: 10 }]);
});

describe('formatErrors', () => {
  it.each([
    ['/u/:id?', '      ^'],
    ['/u/:id?#f', '      ^'],
    ['/u?a&', '    ^'],
    ['/u#', '  ^'],
    ['/a//b', '   ^'],
    ['?a&&b', '   ^'],
    ['/u/:id:int', '   ^^^^^^^'],
    ['?page:int', ' ^^^^^^^^'],
  ])('underlines the fault in %s', (template, carets) => {
    expect(new Analyze(template).formatErrors().split('\n').slice(1)).toEqual([template, carets]);
  });
});

describe('the token table', () => {
  it('is the text of the AST', () => {
    const result = new Analyze('/users/:id');
    expect(String(result.ast)).toBe(result.display());
  });

  it('has the familiar cells', () => {
    expect(cells(new Analyze('/users/:id=number?active=boolean#section').display({ color: false }))).toEqual([
      'Id|Symbol|Expression|Type|Start|End',
      '1|/|Slash|-|0|1',
      '2|users|Path|-|1|6',
      '3|/|Slash|-|6|7',
      '4|:|Colon|-|7|8',
      '5|id|Variable|-|8|10',
      '6|=|Equal|-|10|11',
      '7|number|Value|Number|11|17',
      '8|?|Query|-|17|18',
      '9|active|Parameter|-|18|24',
      '10|=|Equal|-|24|25',
      '11|boolean|Value|Boolean|25|32',
      '12|#|Hash|-|32|33',
      '13|section|Fragment|-|33|40',
    ]);
  });

  it.each(TEMPLATES.map(({ template, url }) => [template.template, url]))('spells %s and %s', (template, url) => {
    for (const { ast, input } of [new Analyze(template), analyze(template, url)]) {
      expect(ast.tokens.map(({ text }) => text).join('')).toBe(input);
    }
  });

  it('names each part of the grammar, and of a URL', () => {
    expect(kinds(new Analyze('[...a.enum[x,y]]?~b'))).toBe(
      'LeftBracket Ellipsis Variable Dot Type LeftBracket Word Comma Word RightBracket RightBracket Query Tilde Parameter',
    );
    expect(kinds(analyze('/:a', 'http://h:1/:[x]?a=b=c&d#e'))).toBe(
      'Protocol Separator Hostname Colon Port Slash Path Query Parameter Equal Value Ampersand Parameter Hash Fragment',
    );
  });

  it('is coloured only where that is wanted', () => {
    const isColored = (env, hasColors, options?) => {
      jest.replaceProperty(globalThis, 'process', { env, stdout: { hasColors } });
      const table = new Analyze('/a').ast.display(options);
      jest.restoreAllMocks();
      return table.includes('\x1b[');
    };
    expect(isColored({}, () => true)).toBe(true);
    expect(isColored({}, undefined)).toBe(false);
    expect(isColored({ NO_COLOR: '1' }, () => true)).toBe(false);
    expect(isColored({ NO_COLOR: '1' }, undefined, { color: true })).toBe(true);
    expect(isColored({}, () => true, { color: false })).toBe(false);
  });

  it('lets no control character through', () => {
    const result = analyze('/a', '/\x1b[31m\n');
    expect(result.display({ color: false }) + result.formatErrors()).not.toContain('\x1b');
  });
});
