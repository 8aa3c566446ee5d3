import { thrownBy } from '../fixtures/errors';
import { inDevelopment, isDevMode } from '../fixtures/mode';
import { Analyze, pairs, urlTemplate } from '../public-api';

const naming = (likely) => ({ name: 'UrlError', message: expect.stringContaining(inDevelopment(`"${likely}"`)) });

it.each([
  ['?page.itn', '?page.int'],
  ['?page.integer=1', '?page.int=1'],
  ['?on.bool', '?on.boolean'],
  ['?price.float', '?price.number'],
  ['?n.Int', '?n.int'],
  ['?n.nubmer', '?n.number'],
  ['?n.interger', '?n.int'],
  ['?filter.n.UUID', '?filter.n.uuid'],
  ['?tags.string[]', '?tags.array'],
  ['#line.integer', '#line.int'],
  ['?filter.name', '?filter.name.string'],
  ['?filter.name=a', '?filter.name.string=a'],
  ['?user.data', '?user.data.string'],
  ['?Invoice.Number', '?Invoice.Number.string'],
  ['?s.enum(a,b)', '?s.enum[a,b]'],
  ['?s.enums(a,b)=a', '?s.enums[a,b]=a'],
  ['?s.enum{a|b}', '?s.enum[a,b]'],
  ['?s.Enum[a,b]', '?s.enum[a,b]'],
  ['?q={q}', '?q'],
  ['?{page}', '?page'],
  ['?{page.int}', '?page.int'],
  ['?{page:int}', '?page.int'],
  ['#{section}', '#section'],
  ['/users/:{id}', ':id'],
  ['/users/{id}', ':id'],
  ['/users/${id}', ':id'],
  ['/users/{id:int}', ':id.int'],
  ['/users/{id?}', ':~id'],
  ['/users/{id:int?}/posts', ':~id.int'],
  ['/files/{name}.json', '[name].json'],
  ['/files/{*rest}', '[...rest]'],
])('refuses %s in every build, and names %s', (template, likely) => {
  expect(thrownBy(() => urlTemplate(template))).toMatchObject(naming(likely));
});

it.each([
  ['?s.enum[name, age]', '?s.enum[name,age]'],
  ['/:s.enum[name, age]', ':s.enum[name,age]'],
  ['?s.enum[a|b]', '?s.enum[a,b]'],
  ["?s.enum['a','b']", '?s.enum[a,b]'],
  ['?s=enum[a,b]', '?s.enum[a,b]'],
  ['?sort.enum', '?sort.enum[a,b]'],
  ['?tags.enums=a', '?tags.enums[a,b]=a'],
  ['?page=integer', '?page.int'],
  ['/:id=uuid', ':id.uuid'],
  ['?page=1.int', '?page.int=1'],
  ['?page<int>', '?page.int'],
  ['?page<integer>=1', '?page.int=1'],
  ['?page(number)', '?page.number'],
  ['?<page>', '?page'],
  ['?q=:query', '?q'],
  ['?q?', '?q'],
  ['?q?page', '?q&page'],
  ['?q& page', '?page'],
  ['/users/<int:id>', ':id.int'],
  ['/users/<slug:name>', ':name'],
  ['/files/<path:name>', '[...name]'],
  ['?s.enum=[a,b]', '?s.enum[a,b]'],
  ['/users/:id?/posts', ':~id'],
  ['/users/:id??q', ':~id'],
  ['/files/*', '[...path]'],
  ['/files/*rest', '[...rest]'],
  ['/files/...rest', '[...rest]'],
  ['/files/(.*)', '[...path]'],
  ['/files/*.json', '[name].json'],
  ['/@:user', '@[user]'],
  ['/@:id.int', '@[id.int]'],
  ['/users/~:id', ':~id'],
  ['?page = 1', '?page=1'],
])('refuses %s in development only, and names %s', (template, likely) => {
  if (isDevMode) expect(thrownBy(() => urlTemplate(template))).toMatchObject(naming(likely));
  else expect(urlTemplate(template).template).toBe(template);
});

it.each([
  '?filter.name.string&user.id=number&a.b.int',
  '?page[size].int&page[number]&$top&tags[]&bool&integer&price(usd)&price<',
  '?on.bool.string&kind.string=integer&q.string={q}',
  '?sort=date&view=list&kind=text&next=/a?b=1&f={}&g={"a":1}&v=1.0&file=a.bool',
  '?city.enum[new york,paris]&sep.enum[|,;]&gap.enum[ ,-]&brace.enum[{a},b]',
  '/v1.0/a.bool/$metadata/items:search/12:30/a*b/@me/a(b)/{}/...',
  '/:id?q',
  '/:id/v[n.int].json/[[...rest]]?page.int=1#section',
])('takes %s', (template) => {
  expect(urlTemplate(template).template).toBe(template);
});

it('points at the slip, in a child and in pairs too', () => {
  expect(thrownBy(() => urlTemplate('/a').child('b?q&on.bool'))).toMatchObject({ start: 4, end: 11 });
  expect(thrownBy(() => pairs('vin.itn'))).toMatchObject({ code: 'E_INVALID_TYPE' });
});

it("leaves an enum with no words to Analyze, where it is url-ast's any text", () => {
  expect(new Analyze('/role/:role.enum').errors).toEqual([]);
});
