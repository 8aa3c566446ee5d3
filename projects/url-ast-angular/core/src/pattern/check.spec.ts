import { deepStrictEqual } from 'node:assert';
import { type } from 'arktype';
import fc from 'fast-check';
import * as v from 'valibot';
import { z } from 'zod';
import { absoluteHref, rounded, urlTemplate } from '../public-api';
import { thrownBy } from '../fixtures/errors';
import { inDevelopment, itInDevelopment } from '../fixtures/mode';
import { runs } from '../fixtures/runs';

const inOrder = ({ from, to }) => (to < from ? { to: 'no less than from' } : undefined);
const range = urlTemplate('/r/:id.int?from.int&to.int', {}, { check: inOrder });

describe('check', () => {
  it('makes a refused value a bad one', () => {
    expect(range.match('/r/1?from=5&to=2')).toEqual({ id: 1, from: 5, to: undefined });
    expect(range.explain('/r/1?from=5&to=2')).toEqual([
      {
        code: 'E_INVALID_VALUE',
        name: 'to',
        where: 'query',
        text: '2',
        message: 'Invalid query value: "2".',
        expected: 'no less than from',
      },
    ]);
    expect(range.explain('/r/1?from=2&to=5')).toEqual([]);
  });

  it('runs after types and defaults, and a refused value reads as its default', () => {
    const check = jest.fn(() => ({ b: 'another', part: 'another' }));
    const template = urlTemplate('/:id.int?a.int=1&b.int=2#part', {}, { check });
    expect(template.match('/7?a=x&b=3#top')).toEqual({ id: 7, a: 1, b: 2, part: undefined });
    expect(check.mock.calls).toEqual([[{ id: 7, a: 1, b: 3, part: 'top' }], [{ id: 7, a: 1, b: 2 }]]);
  });

  it('adds no issue over a value that is bad already, or a name that it may not refuse', () => {
    const template = urlTemplate(
      '/:id?a.int=1&b.int&c',
      {},
      { check: () => ({ id: 'x', b: 'x', c: undefined, d: 'x' }) },
    );
    expect(template.explain('/7?b=no&c=1')).toMatchObject([{ name: 'b', code: 'E_CAST_NUMBER' }]);
    expect(template.href({ id: '7', a: 1 })).toBe('/7');
  });

  it.each([
    ['?lo.int=0&hi.int=100', { lo: 200, hi: 100 }, '100'],
    ['?lo.int=0&hi.int', { lo: 200 }, ''],
  ])('leaves a default of %s that it refuses, with one issue, and href takes those values', (text, values, shown) => {
    const check = ({ lo, hi }) => (hi >= lo ? undefined : { hi: 'at least lo' });
    const template = urlTemplate(text, {}, { check });
    expect(template.explain('?lo=200')).toMatchObject([{ name: 'hi', text: shown, expected: 'at least lo' }]);
    for (const url of ['?lo=200', '?lo=200&hi=150', '?lo=200&hi=x']) {
      expect(template.match(url)).toEqual(values);
      expect(template.explain(url)).toMatchObject([{ name: 'hi' }]);
      expect(template.href(template.match(url))).toBe('?lo=200');
    }
  });

  it("runs again until it passes, a parent's after its child's too", () => {
    const inside = (outer, inner, name) => (values) =>
      values[inner] && !values[inner].startsWith(values[outer]) ? { [inner]: name } : undefined;
    const [region, city] = [inside('country', 'region', 'a region'), inside('region', 'city', 'a city')];
    const keys = '/?country&region&city';
    for (const places of [
      urlTemplate(keys, {}, { check: (values) => ({ ...region(values), ...city(values) }) }),
      urlTemplate(keys, {}, { check: city }).child('', {}, { check: region }),
    ]) {
      const url = '/?country=de&region=fr1&city=fr12';
      expect(places.match(url)).toEqual({ country: 'de' });
      expect(places.explain(url).map(({ name }) => name)).toEqual(['region', 'city']);
    }
  });

  it('leaves values that pass it or have an issue, and that href writes', () => {
    const check = ({ a, b, c = 0 }) => ({ ...(b < a && { b: 'a or more' }), ...(c < b && { c: 'b or more' }) });
    const template = urlTemplate('/?a.int=1&b.int=2&c.int', {}, { check });
    const text = fc.constantFrom('', 'x', '0', '1', '2', '3');
    fc.assert(
      fc.property(text, text, text, (a, b, c) => {
        const url = `/?a=${a}&b=${b}&c=${c}`;
        const values = template.match(url);
        expect(template.explain(url).map(({ name }) => name)).toEqual(
          expect.arrayContaining(Object.keys(check(values))),
        );
        deepStrictEqual(template.match(template.href(values)), values);
      }),
      runs(300),
    );
  });

  it('judges what lenient has left of a list', () => {
    const check = ({ tags }) => (tags?.length > 1 ? { tags: 'one tag' } : undefined);
    expect(urlTemplate('?tags.enums[a,b]', {}, { lenient: true, check }).match('?tags=a,b,x')).toEqual({});
  });

  it('is not asked about a URL whose path is bad', () => {
    const check = jest.fn();
    expect(urlTemplate('/:id.int?a', {}, { check }).explain('/x?a=1')).toHaveLength(1);
    expect(check).not.toHaveBeenCalled();
  });

  it('cannot change the values that are read', () => {
    const check = (values) => void (values.tags.push('x'), (values.tags = []));
    expect(urlTemplate('?tags.array', {}, { check }).match('?tags=a')).toEqual({ tags: ['a'] });
  });

  it('makes a refused value unwritable, as it would be read', () => {
    const error = thrownBy(() => absoluteHref(range, { id: 1, from: 5, to: 2 }, 'https://example.com'));
    expect(error).toMatchObject({
      code: 'E_UNWRITABLE',
      message: expect.stringMatching(`"to".*${inDevelopment('no less than from')}`),
    });
    const coarse = urlTemplate('/?from=3&to', { from: rounded(0), to: rounded(0) }, { check: inOrder });
    expect(coarse.href({ from: 1.4, to: 0.6 })).toBe('/?from=1&to=1');
    expect(thrownBy(() => coarse.href({ to: 2 }))).toMatchObject({ code: 'E_UNWRITABLE' });
  });

  it("holds for children, whose own check sees what the parent's has left", () => {
    const child = range.child(
      'x?at.int',
      {},
      { check: ({ at, to = 0 }) => (at > to ? { at: 'in range' } : undefined) },
    );
    expect(child.child('y').match('/r/1/x/y?from=5&to=2&at=1')).toEqual({ id: 1, from: 5 });
    expect(child.match('/r/1/x?from=1&to=2&at=1')).toEqual({ id: 1, from: 1, to: 2, at: 1 });
    expect(thrownBy(() => child.href({ id: 1, from: 5, to: 2 }))).toMatchObject({ code: 'E_UNWRITABLE' });
  });

  it('lets href write just the URLs in which explain finds nothing', () => {
    const free = urlTemplate(range.template);
    const bound = fc.option(fc.nat(4), { nil: undefined });
    fc.assert(
      fc.property(fc.record({ id: fc.nat(), from: bound, to: bound }), (values) => {
        const isRefused = range.explain(free.href(values)).length > 0;
        deepStrictEqual(thrownBy(() => range.href(values))?.code, isRefused ? 'E_UNWRITABLE' : undefined);
        if (!isRefused) deepStrictEqual(range.match(range.href(values)), { ...values });
      }),
      runs(300),
    );
  });

  itInDevelopment.each([z.object({ a: z.string() }), v.object({ a: v.string() }), type({ a: 'string' })])(
    'is what the error over a schema of all values points to %#',
    (schema) => {
      expect(thrownBy(() => urlTemplate('?a', schema)).message).toContain('as check, in the third argument');
    },
  );
});
