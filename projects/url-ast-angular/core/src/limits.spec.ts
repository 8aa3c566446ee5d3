import { Analyze, codec, listOf, urlTemplate } from './public-api';

/** A type that counts the texts that it is asked to read. Time is the benchmark's to measure. */
function counted() {
  const parse = jest.fn((text) => text);
  return { type: codec({ parse, format: String }), calls: () => parse.mock.calls.length };
}

it('refuses a URL over the limit without reading it', () => {
  const { type, calls } = counted();
  const template = urlTemplate('/:a', { a: type });
  const atLimit = '/' + 'x'.repeat(262_143);
  expect(template.match(atLimit + 'x')).toBeNull();
  expect(template.explain(atLimit + 'x')).toMatchObject([{ code: 'E_TOO_LONG' }]);
  expect(new Analyze(atLimit + 'x', new Analyze('/:a')).errors).toMatchObject([{ code: 'E_TOO_LONG' }]);
  expect(calls()).toBe(0);
  expect(template.match(atLimit)).not.toBeNull();
});

it('takes a template at the limit', () => {
  expect(urlTemplate('/' + 'x'.repeat(2_047)).href()).toHaveLength(2_048);
});

it.each([
  ['segments', '/:~a/[...v]/:~b/end', (type) => type, (count) => '/x'.repeat(count) + '/other'],
  ['keys', '?v', listOf, (count) => '?' + 'v=x&'.repeat(count)],
  ['list items', '?v', listOf, (count) => '?v=' + 'x,'.repeat(count)],
])('does ten times the work for ten times the %s', (_, template, wrap, urlOf) => {
  const [few, many] = [5_000, 50_000].map((count) => {
    const { type, calls } = counted();
    urlTemplate(template, { v: wrap(type) }).match(urlOf(count));
    return calls();
  });
  expect(many / few).toBeCloseTo(10, 1);
});

it('does not try every combination of 24 optional segments', () => {
  const { type, calls } = counted();
  const names = Array.from({ length: 24 }, (_, index) => `p${index}`);
  const template = urlTemplate(`/:~${names.join('/:~')}/end`, Object.fromEntries(names.map((name) => [name, type])));
  expect(template.match('/x'.repeat(12) + '/other')).toBeNull();
  expect(calls()).toBeLessThan(24 * 24);
});

it('is not changed by keys named like members of Object', () => {
  const url = '/a?__proto__=x&__proto__[polluted]=x&constructor=x&toString=x&n=1';
  expect(urlTemplate('/a?n.int').match(url)).toStrictEqual({ n: 1 });
  expect(new Analyze(url).getSearchParams().get('__proto__')).toBe('x');
  expect({}.polluted).toBeUndefined();
});

it('never writes a URL that starts with two slashes', () => {
  expect(urlTemplate('/:~a/:b').href({ b: '/example.com' })).toBe('/%2Fexample.com');
  expect(() => urlTemplate('/[...a]').href({ a: ['', 'example.com'] })).toThrow('E_UNWRITABLE');
});

it('reads each segment a few times when a catch-all stands before ten optional segments', () => {
  const { type, calls } = counted();
  const names = Array.from({ length: 10 }, (_, index) => `p${index}`);
  const types = Object.fromEntries(['all', ...names].map((name) => [name, type]));
  const segments = 130_000;
  expect(urlTemplate(`/[...all]/:~${names.join('/:~')}/end`, types).match('/x'.repeat(segments))).toBeNull();
  expect(calls()).toBeLessThan(segments * 2);
});
