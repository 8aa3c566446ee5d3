import { z } from 'zod';
import { Analyze, intBetween, listOf, pairs, repeated, urlTemplate } from '../public-api';
import { SPELLING_CASES } from '../fixtures/spelling-cases';

const lenient = (template, types = {}) => urlTemplate(template, types, { lenient: true });
const namesRefused = (template, url) => template.explain(url).map(({ name }) => name);
const UUID = '3f2504e0-4f89-11d3-9a0c-0305e82c3301';

describe('the cases', () => {
  it.each(SPELLING_CASES)('$why', ({ template, url, values, issues = [] }) => {
    expect(JSON.parse(JSON.stringify(lenient(template).match(url)))).toEqual(values);
    expect(namesRefused(lenient(template), url)).toEqual(issues);
  });
});

describe('a spelling of a type word', () => {
  const SPELLINGS = [
    ['int', '007', 7],
    ['int', '+7', 7],
    ['int', '7\n', 7],
    ['int', '7,00', 7],
    ['int', '1 000', 1000],
    ['int', '1\u202f000', 1000],
    ['int', '1’000', 1000],
    ['int', '1,000,000', 1_000_000],
    ['int', '1.000.000', 1_000_000],
    ['int', '1,000.00', 1000],
    ['int', '1.5E+3', 1500],
    ['int', '１２', 12],
    ['int', '-0', 0],
    ['number', '5.', 5],
    ['number', '-,5', -0.5],
    ['number', '−2.5', -2.5],
    ['number', '0,500', 0.5],
    ['number', '1.500 ', 1.5],
    ['number', '1.234,5', 1234.5],
    ['number', '1,234.5', 1234.5],
    ['number', '25e-1', 2.5],
    ['number', '1e 3', 1000],
    ['bigint', '09007199254740993', 9007199254740993n],
    ['bigint', '9.007199254740993e15', 9007199254740993n],
    ['bigint', '1e21', 10n ** 21n],
    ['boolean', 'Y', true],
    ['boolean', ' true', true],
    ['boolean', 'OFF', false],
    ['enum[mB,MB]', ' MB', 'MB'],
    ['uuid', `urn:uuid:${UUID}`, UUID],
    ['uuid', ` ${UUID} `, UUID],
    ['date', '20260305', '2026-03-05'],
    ['date', '25.12.2026', '2026-12-25'],
    ['date', '12/25/2026', '2026-12-25'],
    ['date', '5/5/2026', '2026-05-05'],
    ['datetime', '2026-03-05 10:00:00 UTC', new Date('2026-03-05T10:00Z')],
    ['datetime', '2026-03-05 10:00:00 +0100', new Date('2026-03-05T09:00Z')],
    ['datetime', '2026-03-05 10:00:00.123456-05', new Date('2026-03-05T15:00:00.123Z')],
    ['datetime', '2026/3/5 9:30:00,5Z', new Date('2026-03-05T09:30:00.500Z')],
  ];

  it.each(SPELLINGS)('%s reads %j in the path, the query and the fragment', (type, text, value) => {
    const template = lenient(`/:p.${type}?q.${type}#f.${type}`);
    const url = '/$?q=$#$'.replaceAll('$', encodeURIComponent(text));
    expect(template.match(url)).toEqual({ p: value, q: value, f: value });
    expect(template.explain(url)).toEqual([]);
  });

  it.each(SPELLINGS)('%s needs the option for %j only in the path', (type, text) => {
    const url = '/$?q=$#$'.replaceAll('$', encodeURIComponent(text));
    expect(namesRefused(urlTemplate(`/:p.${type}?q.${type}#f.${type}`), url)).toEqual(['p']);
  });

  it.each([
    ['number', '1,500', 'between thousands'],
    ['int', '1.000', 'between thousands'],
    [listOf('int'), '100+200', 'between two items'],
    [['mB', 'MB'], 'mb', 'mB or MB'],
    ['date', '03/05/2026', '2026-03-05 or 2026-05-03'],
    [listOf('date'), '03/05/2026', '2026-03-05 or 2026-05-03'],
    ['datetime', '2026-03-05T10:00', 'no time zone'],
    ['datetime', '2026-03-05', 'no time zone'],
  ])('says why it is ambiguous, in case %#', (type, text, why) => {
    const template = lenient('?v', { v: type });
    expect(template.match(`?v=${text}`)).toEqual({ v: undefined });
    expect(template.explain(`?v=${text}`)).toMatchObject([{ detail: expect.stringContaining(why) }]);
  });
});

describe('the types argument', () => {
  it.each([
    ['intBetween', '?v', intBetween(-5, 5), '?v=-05', -5, []],
    ['intBetween, out of bounds', '?v=1', intBetween(1, 5), '?v=06', 1, ['v']],
    ['a list of words', '?v', ['asc', 'desc'], '?v=Desc', 'desc', []],
    ['a schema after a type word', '?v.int', z.number().max(5), '?v=03', 3, []],
    ['a schema that refuses the clean value', '?v.int', z.number().max(5), '?v=06', undefined, ['v']],
    ['a schema after a list', '?v.enums[a,b]', z.array(z.string()).max(2), '?v=A,+B', ['a', 'b'], []],
    ['a schema over free text', '?v', z.enum(['asc']), '?v=ASC', undefined, ['v']],
    ['a regex', '?v', /^[a-z]+$/, '?v=ABC', undefined, ['v']],
    ['listOf', '?v', listOf('int'), '?v=01,+2,,3.0,', [1, 2, 3], []],
    ['listOf, with a bad item', '?v', listOf(intBetween(1, 5)), '?v=01,9,2', [1, 2], ['v']],
    ['listOf, with no good item', '?v=1', listOf('int'), '?v=x,y', [1], ['v']],
    ['listOf booleans', '?v', listOf('boolean'), '?v=no,', [false], []],
    ['repeated', '?v', repeated('number'), '?v=1,5&v=&v=.5', [1.5, 0.5], []],
  ])('with %s', (_, text, type, url, value, issues) => {
    expect(lenient(text, { v: type }).match(url)).toEqual({ v: value });
    expect(namesRefused(lenient(text, { v: type }), url)).toEqual(issues);
  });

  it("gives the schema's message about the clean value", () => {
    const template = lenient('?v.int', { v: z.number().max(5, 'Five at most') });
    expect(template.explain('?v=06')).toMatchObject([{ text: '06', detail: 'Five at most' }]);
  });
});

describe('a path', () => {
  it.each([
    ['/[...n.int]', '/01/2/+3', { n: [1, 2, 3] }],
    ['/[...n.int]', '/01/x', null],
    ['/[...n.int]', '/1/%20', null],
    ['/[...n.int]', '/%20', null],
    ['/:t.enums[a,b]', '/A,b,', { t: ['a', 'b'] }],
    ['/:t.enums[a,b]', '/a,gone', null],
    ['/:t.enums[a,b]', '/,', null],
    ['/v[n.int].json', '/v02.json', { n: 2 }],
    ['/:~n.int/:~slug', '/03', { slug: '03' }],
    ['/:~n.int/:~slug', '/03/a', { n: 3, slug: 'a' }],
    ['/[...n.int]/:~slug', '/1/02', { n: [1], slug: '02' }],
    ['/archive/:n.int', '/Archive/1', { n: 1 }],
    ['/offers/:code', '/Offers/AbC', { code: 'AbC' }],
    ['/v[n.int].json', '/V02.JSON', { n: 2 }],
    ['/archive/:n.int', '/archiv/1', null],
  ])('%s reads %s', (template, url, values) => {
    expect(lenient(template).match(url)).toEqual(values);
    expect(lenient(template).explain(url)).toHaveLength(values ? 0 : 1);
  });
});

it('names only the path value that stays bad, and why', () => {
  expect(lenient('/log/:n.int/:day.date').explain('/LOG/03/03.05.2026')).toMatchObject([
    { name: 'day', detail: expect.stringContaining('may be swapped') },
  ]);
});

describe('a key', () => {
  it.each([
    ['?page.int', '?PAGE=02', { page: 2 }],
    ['?page.int', '?page+=2', { page: 2 }],
    ['?page.int', '?q=a&amp;Page=2', { page: 2 }],
    ['?page.int', '?page=&Page=2', { page: 2 }],
    ['?tags.array', '?Tags[]=a&Tags[]=b', { tags: ['a', 'b'] }],
    ['?tags.array', '?Tags=b&tags=a', { tags: ['a'] }],
    ['?ab&AB', '?Ab=1', {}],
  ])('%s reads %s', (template, url, values) => {
    expect(lenient(template).match(url)).toEqual(values);
  });

  it('needs no option, on a path of any kind and in pairs, but is not read by Analyze', () => {
    for (const path of ['', '/a', '/:~a']) expect(urlTemplate(`${path}?page.int=1`).match('/a?Page=2').page).toBe(2);
    expect(urlTemplate('#v=', { v: pairs('on.boolean') }).match('#On=yes')).toEqual({ v: { on: true } });
    expect(new Analyze('/a?Page=2', new Analyze('/a?page.int')).getSearchParams()).toEqual({});
    expect(() => new Analyze('/a?page=02', new Analyze('/a?page.int')).getSearchParams()).toThrow('E_CAST_NUMBER');
  });
});

describe('a child', () => {
  it('inherits the option at any depth', () => {
    const template = lenient('/:a.int').child(':b.int').child(':c.int?q');
    expect(template.match('/01/02/03?Q=x')).toEqual({ a: 1, b: 2, c: 3, q: 'x' });
  });

  it('can turn it off for its own values', () => {
    const template = lenient('/:a.int').child(':b.int', {}, { lenient: false });
    expect(template.match('/01/2')).toEqual({ a: 1, b: 2 });
    expect(template.match('/1/02')).toBeNull();
  });

  it("can turn it on without changing its parent's values", () => {
    const template = urlTemplate('/:a.int').child(':b.int', {}, { lenient: true });
    expect(template.match('/1/02')).toEqual({ a: 1, b: 2 });
    expect(template.match('/01/2')).toBeNull();
  });
});

describe('href', () => {
  const archive = lenient('/archive/:month.int?sort.enum[asc,desc]=asc&day.date');

  it('writes the clean spelling', () => {
    expect(archive.href(archive.match('/archive/03?Sort=DESC&day=2026/3/5'))).toBe(
      '/archive/3?sort=desc&day=2026-03-05',
    );
  });

  it.each([{ sort: 'DESC' }, { day: '2026/3/5' }, { month: '03' }])('refuses %j', (values) => {
    expect(() => archive.href({ month: 3, ...values })).toThrow('E_UNWRITABLE');
  });
});
