import { Analyze } from '../public-api';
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
    expect([result.getParams(), result.getSearchParams(), result.getFragment(), result.getStaticProps()]).toEqual([
      {},
      {},
      {},
      {},
    ]);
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
    expect([result.getProtocol(), result.getHostname(), result.getPort()]).toEqual(['https', '[::1]', '8080']);
  });

  it.each(['localhost:3000/a', '//host/a', '/a?next=https://host'])('finds no origin in %s', (input) => {
    const result = new Analyze(input);
    expect([result.getProtocol(), result.getHostname(), result.getPort()]).toEqual([undefined, undefined, undefined]);
  });
});

describe('the token table', () => {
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
