import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { listOf, pairs, repeated, rounded, urlTemplate } from '../public-api';
import { arbitraryText } from '../fixtures/arbitraries';
import { thrownBy } from '../fixtures/errors';
import { runs } from '../fixtures/runs';
import { inDevelopment } from '../fixtures/mode';

const view = pairs('vin.int&flow.boolean&zoom=1&note', { zoom: rounded(1) });
const tx = urlTemplate('tx/:id#view=', { view });

describe('pairs', () => {
  it.each([
    [{ vin: 3, flow: true }, '#vin=3&flow'],
    [{ note: 'a=b', flow: false, zoom: 2.26 }, '#flow=false&zoom=2.3&note=a=b'],
    [{ note: 'a&b+c %26' }, '#note=a%2526b+c%20%252526'],
    [{ note: '' }, '#note='],
    [{ vin: null, zoom: 1.01 }, ''],
    [{}, ''],
  ])('write %j in their order, without defaults', (values, fragment) => {
    expect(tx.href({ id: 'a', view: values })).toBe(`/tx/a${fragment}`);
  });

  it.each([
    ['', {}],
    ['#', {}],
    ['#flow&vin=3', { vin: 3, flow: true }],
    ['#vin=x&zoom=y&other=1&flow=1', { flow: true }],
    ['#vin=1&vin=2&&amp;flow&__proto__=x', { vin: 1, flow: true }],
    ['#note=100%', { note: '100%' }],
  ])('read %s', (fragment, values) => {
    const absent = { vin: undefined, flow: undefined, zoom: 1, note: undefined };
    expect(tx.match(`/tx/a${fragment}`).view).toStrictEqual({ ...absent, ...values });
  });

  it('have an issue for a bad key, and none for one that is not declared', () => {
    expect(tx.explain('/tx/a#vin=x&flow')).toMatchObject([
      { code: 'E_CAST_NUMBER', name: 'view', where: 'fragment', text: 'x', message: expect.stringContaining('"vin"') },
    ]);
    expect(tx.explain('/tx/a#vin=1&other=x')).toEqual([]);
  });

  it('give any text back, in a list too', () => {
    const template = urlTemplate('/#v=', { v: pairs('a&b&c%26', { b: listOf('string'), 'c%26': repeated('string') }) });
    const text = fc.oneof(arbitraryText, fc.constantFrom('%26', '%2526', '&amp;')).filter((one) => one.isWellFormed());
    const list = fc.array(text, { minLength: 2, maxLength: 3 });
    fc.assert(
      fc.property(text, list, list, (a, b, c) => {
        const v = { a, b: [...b], 'c%26': [...c] };
        deepStrictEqual(template.match(new URL(template.href({ v }), 'https://example.com')).v, v);
      }),
      runs(500),
    );
  });

  it('go with their last key where the fragment has no default too, and then read as undefined', () => {
    const optional = urlTemplate('/#view', { view });
    expect(optional.href({ view: { zoom: 1 } })).toBe('/');
    expect(optional.match('/').view).toBeUndefined();
  });

  it('cannot be empty where that would read as another default', () => {
    const template = urlTemplate('/#view=vin=1', { view });
    expect(template.href({ view: { vin: 1 } })).toBe('/');
    expect(thrownBy(() => template.href({ view: {} }))).toMatchObject({ code: 'E_UNWRITABLE' });
  });

  it.each([{ vin: -1 }, 'vin=3', []])('refuse to write %j, and say what they take', (bad) => {
    expect(thrownBy(() => tx.href({ id: 'a', view: bad })).message).toContain(
      inDevelopment('vin (a whole number, 0 or more)'),
    );
  });

  it.each([
    ['', 'E_INVALID_SYNTAX'],
    ['?a', 'E_INVALID_SYNTAX'],
    ['a#b', 'E_INVALID_SYNTAX'],
    ['a&a', 'E_DUPLICATE_PARAM'],
    ['a.int=x', 'E_CAST_NUMBER'],
  ])('throw over the keys %p', (keys, code) => {
    expect(thrownBy(() => pairs(keys))).toMatchObject({ code });
  });
});
