import { parseTemplate } from './parse-template';
import { findSlips } from './slips';

const slipsIn = (template) => findSlips(parseTemplate(template));

describe('findSlips', () => {
  it.each([
    ['?page.integer=1', 'page.int=1'],
    ['?on.bool', 'on.boolean'],
    ['?price.float', 'price.number'],
    ['?n.Int', 'n.int'],
    ['?n.nubmer', 'n.number'],
    ['?n.interger', 'n.int'],
    ['?on.boolen', 'on.boolean'],
    ['?filter.n.UUID', 'filter.n.uuid'],
    ['?tags.string[]', 'tags.array'],
    ['#line.integer', 'line.int'],
    ['?s.enum(a,b)', 's.enum[a,b]'],
    ['?s.enums(a,b)=a', 's.enums[a,b]=a'],
    ['?s.enum{a|b}', 's.enum[a,b]'],
    ['?s.Enum[a,b]', 's.enum[a,b]'],
    ['?s.enum[name, age]', 's.enum[name,age]'],
    ['/:s.enum[name, age]', ':s.enum[name,age]'],
    ['?s.enum[a|b]', 's.enum[a,b]'],
    ["?s.enum['a','b']", 's.enum[a,b]'],
    ['?s=enum[a,b]', 's.enum[a,b]'],
    ['?page=integer', 'page.int'],
    ['/:id=uuid', ':id.uuid'],
    ['?page=1.int', 'page.int=1'],
    ['?q={q}', 'q'],
    ['?q?', 'q'],
    ['?q?page', 'q&page'],
    ['?q& page', 'page'],
    ['/users/{id}', ':id'],
    ['/users/${id}', ':id'],
    ['/users/{id:int}', ':id.int'],
    ['/users/<int:id>', ':id.int'],
    ['/users/{id?}', ':~id'],
    ['/users/{id:int?}/posts', ':~id.int'],
    ['/users/:id?/posts', ':~id/posts'],
    ['/users/:id??q', ':~id?q'],
    ['/files/{name}.json', '[name].json'],
    ['/files/{*rest}', '[...rest]'],
    ['/files/*', '[...path]'],
    ['/files/*rest', '[...rest]'],
    ['/files/...rest', '[...rest]'],
    ['/files/(.*)', '[...path]'],
    ['/files/*.json', '[name].json'],
    ['/@:user', '@[user]'],
  ])('takes %s for %s', (template, likely) => {
    expect(slipsIn(template)).toMatchObject([{ message: expect.stringContaining(`did you mean "${likely}"?`) }]);
  });

  it.each([
    '?filter.name&user.id&filter.text',
    '?user.data&user.uid&user.guid&geo.long&page.num&filter.in&phone.numbers&a.constructor',
    '?Invoice.Number&Order.Date',
    '?page[size].int&$top&tags[]&bool&integer',
    '?on.bool.string&kind.string=integer',
    '?sort=date&view=list&kind=text&next=/a?b=1&f={}&v=1.0&file=a.bool',
    '?city.enum[new york,paris]&sep.enum[|,;]&gap.enum[ ,-]',
    '/v1.0/a.bool/$metadata/items:search/12:30/a*b/@me/a(b)/{}/...',
    '/:id?q',
    '/:id/v[n.int].json/[[...rest]]?page.int=1#section',
  ])('finds none in %s', (template) => {
    expect(slipsIn(template)).toEqual([]);
  });

  it('gives each slip its span, in order', () => {
    expect(slipsIn('/{id}?q&on.bool')).toEqual([
      { start: 1, end: 5, message: '"{id}" is literal text: did you mean ":id"?' },
      { start: 8, end: 15, message: '"on.bool" declares the name "on.bool": did you mean "on.boolean"?' },
    ]);
  });
});
