import * as v from 'valibot';
import { z } from 'zod';
import { codec, intBetween, json, listOf, repeated, TypeValidator, UrlError, urlTemplate } from '../public-api';
import { thrownBy } from '../fixtures/errors';
import { TEMPLATES } from '../fixtures/templates';
import { URL_CASES } from '../fixtures/url-cases';

describe('the table that the compiler checks too', () => {
  it.each(TEMPLATES.map((row) => [row.template.template, row]))('%s', (_, { template, url, values }) => {
    expect(template.match(url)).toStrictEqual(values);
    expect(template.match('https://example.com' + url)).toStrictEqual(values);
    expect(template.explain(url)).toEqual([]);
    expect(template.href(values)).toBe(url);
  });
});

describe('the cases', () => {
  it.each(URL_CASES.filter(({ url }) => url))('reads: $why', ({ template, url, values, issues }) => {
    expect(urlTemplate(template).match(url)).toEqual(values);
    const named = urlTemplate(template)
      .explain(url)
      .flatMap(({ name }) => name ?? []);
    expect(named).toEqual(issues ?? []);
  });

  it.each(URL_CASES.filter(({ href }) => href))('writes: $why', ({ template, write, href }) => {
    expect(urlTemplate(template).href(write)).toBe(href);
  });

  it.each(URL_CASES.filter(({ error }) => error))('refuses: $why', ({ template, write, error }) => {
    expect(thrownBy(() => urlTemplate(template).href(write))).toMatchObject({ code: error });
  });
});

describe('type words', () => {
  const UUID = '123e4567-e89b-12d3-a456-426614174000';
  const read = (type, text) => urlTemplate(`?v.${type}`).match(`?v=${text}`).v;

  it.each([
    ['int', '0', 0],
    ['int', '9007199254740991', Number.MAX_SAFE_INTEGER],
    ['number', '-0', 0],
    ['number', '007.50', 7.5],
    ['bigint', '9007199254740993', 9007199254740993n],
    ['boolean', 'FALSE', false],
    ['boolean', '', true],
    ['uuid', UUID.toUpperCase(), UUID],
    ['date', '0001-01-01', '0001-01-01'],
    ['datetime', '2026-03-10T12:00:00+01:00', new Date('2026-03-10T11:00:00Z')],
    ['datetime', '2026-03-10T12:00%2B0130', new Date('2026-03-10T10:30:00Z')],
    ['datetime', '2026-03-10T12:00:00.5-02', new Date('2026-03-10T14:00:00.500Z')],
    ['array', 'a%252Cb,100%2525,5%25', ['a,b', '100%', '5%']],
  ])('%s reads %j', (type, text, value) => {
    expect(read(type, text)).toEqual(value);
  });

  it.each([
    ...['-1', '01', '1.0', '1e3', '%201', '1%0A', '９', '9007199254740992'].map((text) => ['int', text]),
    ...['0x10', '1e3', 'Infinity', 'NaN', '.5', '5.', '%2B5', '9007199254740992'].map((text) => ['number', text]),
    ...['-1', '01', '1n'].map((text) => ['bigint', text]),
    ...['yes', '2', 'truee'].map((text) => ['boolean', text]),
    ...['2026-02-29', '2026-13-01', '2026-3-1', '2026-03', '2026-03-10T00:00Z'].map((text) => ['date', text]),
    ...['2026-03-10', '2026-03-10T12:00', '2026-02-30T12:00Z', '2026-03-10T25:00Z'].map((text) => ['datetime', text]),
    ['uuid', UUID.slice(1)],
    ['enum[a,b]', 'A'],
    ['enums[a,b]', 'a,c'],
  ])('%s refuses %j in a path', (type, text) => {
    expect(urlTemplate(`/:v.${type}`).match(`/${text}`)).toBeNull();
    expect(urlTemplate(`/:v.${type}`).explain(`/${text}`)).toMatchObject([{ name: 'v' }]);
  });
});

describe('match', () => {
  it.each([
    ['/a/:x', '/%61/1', { x: '1' }],
    ['/café', '/caf%C3%A9', {}],
    ['/a/:x', 'a/1', { x: '1' }],
    ['/a/:x', '/a/50%%20off', { x: '50% off' }],
    ['/a/:x', '/a/%E0%A4%A', { x: '%E0%A4%A' }],
    ['/a/:x', '/a/b;c=1(d)', { x: 'b;c=1(d)' }],
    ['/a/:x', '/a/:y.int', { x: ':y.int' }],
    ['/a/:x', '/a//1', null],
    ['/a/:x', '/a/1//', null],
    ['/a', '/ab', null],
    ['/a?x', '/a&x=1', null],
    ['/a?x&y', '/a?y=2&x=1+1&x=3', { x: '1 1', y: '2' }],
    ['/a?x&y', '/a?x=1?y=2+', { x: '1?y=2 ' }],
    ['/a?x&y', '/a??x=1&&=3&y', { y: '' }],
    ['/a?x', '/a?%78=1', { x: '1' }],
    ['/a?n.int=1', '/a?n=&n=2', { n: 1 }],
    ['/a?t.array', '/a?t=&t=a&t=b,c', { t: ['a', 'b', 'c'] }],
    ['/a?x#f', '/a?y=1#', {}],
    ['/a?x#f', '/a#b?x=1+2', { f: 'b?x=1+2' }],
    ['/a?constructor&toString.int=1', '/a', { constructor: undefined, toString: 1 }],
    ['?q', '/any/path?q=1', { q: '1' }],
    ['', '/', {}],
    ['/', '/a', null],
    ['/:~a.int/:~b.int/:~c', '/1/x', { a: 1, c: 'x' }],
    ['/[a].json', '/.json', null],
  ])('%s reads %s', (template, url, values) => {
    expect(urlTemplate(template).match(url)).toEqual(values);
  });

  it('takes a URL object', () => {
    expect(urlTemplate('/a/:n.int?q').match(new URL('https://u:p@example.com/a/1?q=é'))).toEqual({ n: 1, q: 'é' });
  });

  it('gives each reader its own default list', () => {
    const template = urlTemplate('?tags.array=a');
    template.match('').tags.push('b');
    expect(template.match('').tags).toEqual(['a']);
  });
});

describe('explain', () => {
  it('reports every refused value', () => {
    const issues = urlTemplate('/:id.int?on.boolean&s.enum[a]#day.date').explain('/x?on=2&s=b#%0A');
    expect(issues).toMatchObject([
      { code: 'E_CAST_NUMBER', name: 'id', where: 'path', text: 'x', message: 'Invalid numeric value: "x".' },
      { code: 'E_CAST_BOOLEAN', name: 'on', where: 'query', text: '2', message: 'Invalid boolean value: "2".' },
      { code: 'E_CAST_ENUM', name: 's', where: 'query', text: 'b', message: 'Invalid enum value: "b".' },
      {
        code: 'E_INVALID_VALUE',
        name: 'day',
        where: 'fragment',
        text: '\n',
        message: 'Invalid fragment value: "\\n".',
      },
    ]);
  });

  it('reports a path of another shape', () => {
    expect(urlTemplate('/a').explain('/b')).toMatchObject([{ code: 'E_NO_MATCH', name: undefined, text: '/b' }]);
  });

  it('keeps a message to one short line', () => {
    const [{ message }] = urlTemplate('?n.int').explain('?n=%1B%C2%85%E2%80%A8' + 'x'.repeat(500));
    expect(message).toMatch(/^[ -~]{100,150}$/);
  });
});

describe('href', () => {
  it.each([
    ['/:lang=en/:page=home', { page: 'about' }, '/en/about'],
    ['/:lang.enum[en,fr]=en/:page', { page: 'about' }, '/about'],
    ['/:lang.enum[en,fr]=en/:~page', { page: 'fr' }, '/en/fr'],
    ['/a?x&y', { y: '1', x: '2', z: '3' }, '/a?x=2&y=1'],
    ['/a?x&y', { x: null }, '/a'],
    ['/a?at.datetime=2026-01-01T00:00Z', { at: new Date('2026-01-01') }, '/a'],
    ['/a?constructor', {}, '/a'],
    ['/:a/:b', { a: '/', b: '\\' }, '/%2F/%5C'],
    ['/[a].json', { a: '.' }, '/..json'],
  ])('%s writes %j as %s', (template, values, url) => {
    expect(urlTemplate(template).href(values)).toBe(url);
  });

  it.each([
    ['/:v', undefined],
    ['/:v', ''],
    ['/:v', '.'],
    ['/:v', 5],
    ['/:v', '\ud800'],
    ['/[...v]', []],
    ['/[...v]', ['a', '']],
    ['/[...v]', 'a'],
    ['/:v.array', []],
    ['?v.array', ['']],
    ['?v.array', [1]],
    ['?v.int', -1],
    ['?v.int', '1'],
    ['?v.number', NaN],
    ['?v.number', 1e21],
    ['?v.boolean', 'true'],
    ['?v.enum[a]', 'b'],
    ['?v.date', '2026-02-30'],
    ['?v.datetime', new Date(NaN)],
    ['?v.uuid', 'x'],
    ['#v', ''],
    ['?v', 'x'.repeat(262_144)],
  ])('%s refuses value %#, and names it', (template, value) => {
    const error = thrownBy(() => urlTemplate(template).href({ v: value }));
    expect(error).toBeInstanceOf(UrlError);
    expect(error).toMatchObject({ code: 'E_UNWRITABLE', message: expect.stringContaining('"v"') });
  });
});

describe('the types argument', () => {
  it('uses a regex as written, every time', () => {
    const template = urlTemplate('/:v', { v: /(\d+)$/gy });
    for (const url of ['/a12', '/a12']) expect([...template.match(url).v]).toEqual(['12', '12']);
    expect(template.href(template.match('/a12'))).toBe('/a12');
    expect(template.href({ v: '7' })).toBe('/7');
    expect(() => template.href({ v: 'x' })).toThrow('E_UNWRITABLE');
  });

  it('gives a schema the cast value or the default, and never an absent one', () => {
    const seen = [];
    const spy = z.unknown().refine((value) => seen.push(value));
    urlTemplate('?a.int&b.int=5&c', { a: spy, b: spy, c: spy }).match('?a=1');
    expect(new Set(seen)).toEqual(new Set([1, 5]));
  });

  it('reads a schema or a codec that throws as invalid', () => {
    const types = {
      a: z.string().transform((text) => JSON.parse(text)),
      b: codec({ parse: (text) => JSON.parse(text), format: JSON.stringify }),
    };
    expect(urlTemplate('?a&b', types).explain('?a={&b={')).toHaveLength(2);
  });

  it.each([z.string().refine(async () => true), v.pipeAsync(v.string())])(
    'refuses an asynchronous schema',
    (schema) => {
      expect(() => urlTemplate('/:v', { v: schema }).match('/a')).toThrow('E_ASYNC_SCHEMA');
    },
  );

  it('refuses a value that a schema would read as another', () => {
    const template = urlTemplate('/:v', { v: z.string().toUpperCase() });
    expect(template.href({ v: 'A' })).toBe('/A');
    expect(() => template.href({ v: 'a' })).toThrow('E_UNWRITABLE');
  });

  it('writes with the format of a validator', () => {
    class Hex extends TypeValidator {
      radix = 16;
      matches = (text) => /^[\da-f]+$/.test(text);
      parse = (text) => parseInt(text, this.radix);
      format(value) {
        return value.toString(this.radix);
      }
    }
    expect(urlTemplate('/:v', { v: new Hex() }).href({ v: 255 })).toBe('/ff');
  });

  it('bounds an integer', () => {
    const read = (text) => urlTemplate('/:v', { v: intBetween(-2, 2) }).match(`/${text}`)?.v;
    expect(['-3', '-2', '2', '3', '1.5', '-0', '02'].map(read).filter((n) => n !== undefined)).toEqual([-2, 2]);
    expect(() => intBetween(2, 1)).toThrow('E_INVALID_TYPE');
  });

  it('round-trips empty, single and nested lists, and a JSON null', () => {
    const template = urlTemplate('?r&n&j', { r: repeated('int'), n: listOf(listOf('string')), j: json(z.null()) });
    for (const r of [[], [1], [1, 2]]) {
      const values = { r, n: [['a,b', 'c'], ['%2C']], j: null };
      expect(template.match(template.href(values))).toEqual(values);
    }
    expect(() => template.href({ r: [1, -1] })).toThrow('E_UNWRITABLE');
    expect(() => urlTemplate('/:r', { r: repeated('int') }).href({ r: [1, 2] })).toThrow('E_UNWRITABLE');
  });

  it.each([
    [{ other: 'int' }, 'E_UNKNOWN_NAME'],
    [{ v: 'float' }, 'E_INVALID_TYPE'],
    [{ v: 'constructor' }, 'E_INVALID_TYPE'],
    [{ v: null }, 'E_INVALID_TYPE'],
    [{ v: z.number() }, 'E_INVALID_VALUE'],
  ])('refuses bad types %#', (types, code) => {
    expect(thrownBy(() => urlTemplate('?v=a', types))).toMatchObject({ code });
  });
});

describe('child', () => {
  it('joins both templates', () => {
    expect(urlTemplate('p/:id/?a').child('/r?b#f').template).toBe('/p/:id/r?a&b#f');
    expect(urlTemplate('p/:~id').child('?b').template).toBe('/p/:~id?b');
    expect(urlTemplate('?a').child('?b').href({ b: '1' })).toBe('?b=1');
  });

  it.each([
    ['p/:~id', 'r', 'E_INVALID_CHILD'],
    ['p/[...id]', 'r', 'E_INVALID_CHILD'],
    ['p/:id', 'r?id', 'E_DUPLICATE_PARAM'],
    ['p#a', 'r#b', 'E_INVALID_SYNTAX'],
  ])('refuses %s then %s', (parent, child, code) => {
    expect(thrownBy(() => urlTemplate(parent).child(child))).toMatchObject({ code });
  });
});
