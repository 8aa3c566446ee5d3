import { urlTemplate } from '../public-api';
import { thrownBy } from '../fixtures/errors';

const keys = { pageSize: 'page[size]', search: ['q', 'query'], tags: ['tag', 'label'] };
const list = urlTemplate('/list?pageSize.int=20&search&tags.array', {}, { keys });

it('writes the first key of each value', () => {
  expect(list.href({ pageSize: 5, search: 'oak', tags: ['a'] })).toBe('/list?page%5Bsize%5D=5&q=oak&tag=a');
});

it.each([
  ['a key with brackets', '?page[size]=5', { pageSize: 5 }],
  ['an older key', '?query=oak', { search: 'oak' }],
  ['the first key before an older one', '?query=elm&q=oak', { search: 'oak' }],
  ['an empty first key before an older one', '?query=elm&q=', { search: '' }],
  ['one key of a list, not both', '?label=b&tag=a', { tags: ['a'] }],
  ['an older key in another spelling', '?x&amp;label[]=a&amp;label[]=b', { tags: ['a', 'b'] }],
  ['nothing under the name', '?pageSize=5&search=oak', {}],
])('reads %s', (_, query, values) => {
  expect(list.match(`/list${query}`)).toEqual({ pageSize: 20, ...values });
});

it('names the value in an issue, not its key', () => {
  expect(list.explain('/list?page[size]=x')).toMatchObject([{ name: 'pageSize', text: 'x' }]);
});

it('lets two values swap their keys', () => {
  const swapped = urlTemplate('/x?a&b', {}, { keys: { a: 'b', b: 'a' } });
  expect(swapped.href({ a: '1', b: '2' })).toBe('/x?b=1&a=2');
  expect(swapped.match('/x?b=1&a=2')).toEqual({ a: '1', b: '2' });
});

it("lets a query value have a path value's name as its key", () => {
  expect(urlTemplate('/:id?other', {}, { keys: { other: 'id' } }).match('/1?id=2')).toEqual({ id: '1', other: '2' });
});

it('prefers an older key as it stands to another case of the first, when lenient', () => {
  const template = urlTemplate('?search', {}, { keys: { search: ['q', 'query'] }, lenient: true });
  expect(template.match('?Q=elm&query=oak')).toEqual({ search: 'oak' });
  expect(template.match('?Query=oak')).toEqual({ search: 'oak' });
});

it("keeps a parent's keys in its child", () => {
  const child = list.child(':id?tab', {}, { keys: { tab: 't' } });
  expect(child.href({ id: '1', search: 'oak', tab: 'a' })).toBe('/list/1?q=oak&t=a');
  expect(child.match('/list/1?query=oak&t=a')).toMatchObject({ search: 'oak', tab: 'a' });
});

it.each([
  [{ a: 'b' }, 'E_DUPLICATE_PARAM'],
  [{ a: ['x', 'old'], b: ['y', 'old'] }, 'E_DUPLICATE_PARAM'],
  [{ id: 'x' }, 'E_UNKNOWN_NAME'],
  [{ other: 'x' }, 'E_UNKNOWN_NAME'],
  [{ a: '' }, 'E_INVALID_SYNTAX'],
  [{ a: [] }, 'E_INVALID_SYNTAX'],
  [{ a: '__proto__' }, 'E_INVALID_SYNTAX'],
  [{ a: '\ud800' }, 'E_INVALID_SYNTAX'],
])('refuses %j with %s', (given, code) => {
  expect(thrownBy(() => urlTemplate('/:id?a&b', {}, { keys: given }))).toMatchObject({ code });
});

it.each([
  ['?query', {}],
  ['?other', { other: 'q' }],
])("refuses the child %s, which is on one of its parent's keys", (template, given) => {
  expect(thrownBy(() => list.child(template, {}, { keys: given }))).toMatchObject({ code: 'E_DUPLICATE_PARAM' });
});
