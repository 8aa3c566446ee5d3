import { listOf, pairs, urlTemplate } from '../public-api';

const list = urlTemplate('/list?size=25&limit&paid&rate', {
  size: [10, 25, 50],
  limit: [10, 'all'],
  paid: [true, false],
  rate: [-1, 0, 0.5, 1e-7],
});

it.each([
  [{}, '/list'],
  [{ size: 25 }, '/list'],
  [{ size: 10, limit: 'all' }, '/list?size=10&limit=all'],
  [{ limit: 10, paid: false }, '/list?limit=10&paid=false'],
  [{ paid: true, rate: 0 }, '/list?paid=true&rate=0'],
  [{ rate: 1e-7 }, '/list?rate=0.0000001'],
  [{ rate: -1 }, '/list?rate=-1'],
])('writes %j as %s, and reads it back', (values, url) => {
  expect(list.href(values)).toBe(url);
  expect(list.match(url)).toEqual({ size: 25, ...values });
});

it.each([
  ['size=050', { size: 50 }],
  ['size=10.0', { size: 10 }],
  ['size=50)', { size: 50 }],
  ['limit=ALL', { limit: 'all' }],
  ['paid=0', { paid: false }],
  ['paid=Yes', { paid: true }],
  ['rate=0,5', { rate: 0.5 }],
  // It is what the option "all" of a select sends.
  ['paid=', {}],
])('reads %s as %j', (query, values) => {
  expect([list.match(`/list?${query}`), list.explain(`/list?${query}`)]).toEqual([{ size: 25, ...values }, []]);
});

it('gives any other text an issue that lists the choices', () => {
  expect(list.match('/list?size=20&paid=maybe')).toEqual({ size: 25 });
  expect(list.explain('/list?size=20&paid=maybe')).toMatchObject([
    { code: 'E_CAST_ENUM', expected: 'one of 10, 25, 50' },
    { code: 'E_CAST_ENUM', expected: 'one of true, false' },
  ]);
});

it('does not choose between two readings', () => {
  const url = urlTemplate('/?x', { x: ['yes', true] });
  expect(url.explain('/?x=YES')).toMatchObject([{ detail: 'It may be yes or true.' }]);
});

it.each([{ size: 20 }, { size: '10' }, { paid: 'true' }, { paid: 0 }])('does not write %j', (values) => {
  expect(() => list.href(values)).toThrow('E_UNWRITABLE');
});

it('works in a path, in a list and in pairs', () => {
  const url = urlTemplate('/:size?sizes#view=', {
    size: [10, 25],
    sizes: listOf([1, 2]),
    view: pairs('paid', { paid: [true, false] }),
  });
  const values = { size: 10, sizes: [2, 1], view: { paid: true } };
  expect([url.href(values), url.match(url.href(values))]).toEqual(['/10?sizes=2,1#paid=true', values]);
  expect(url.match('/010')).toBeNull();
});

it.each([[[1, '1']], [['true', true]], [[1, NaN]], [[Infinity]], [['a', null]], [[1, undefined]], [[{}]]])(
  'refuses the list %j',
  (choices) => expect(() => urlTemplate('/?x', { x: choices })).toThrow('E_INVALID_TYPE'),
);

it('refuses a default that is no choice', () => {
  expect(() => urlTemplate('/?x=20', { x: [10, 25] })).toThrow('E_CAST_ENUM');
});
