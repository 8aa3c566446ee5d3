import { listOf, repeated, urlTemplate } from '../../public-api';

// A plain path is read by the quick reader first, and a template with none by the general one alone.
describe.each(['/list', ''])('other spellings of a key, after the path %j', (path) => {
  const read = (template, query, types?) => urlTemplate(path + template, types).match(path + query);

  it.each([
    ['?tags[]=a&tags[]=b', ['a', 'b']],
    ['?tags%5B%5D=a&tags%5B%5D=b', ['a', 'b']],
    ['?tags[0]=a&tags[1]=b', ['a', 'b']],
    ['?tags[10]=b&tags[9]=a', ['a', 'b']],
    ['?tags[]=a', ['a']],
    ['?tags=a&tags[]=b', ['a', 'b']],
    ['?tags[]=a&amp;tags[]=b', ['a', 'b']],
    ['?tags=a&amp;tags=b&amp;tags=c', ['a', 'b', 'c']],
    ['?tags[]=', []],
    ['?tags[x]=a&tags[0][0]=b', undefined],
  ])('reads the list in %s', (query, tags) => {
    expect(read('?tags.array', query)).toEqual({ tags });
  });

  it.each([
    ['listOf', listOf('int')],
    ['repeated', repeated('int')],
  ])('reads brackets for %s', (_, type) => {
    expect(read('?n', '?n[]=1&n[]=2', { n: type })).toEqual({ n: [1, 2] });
  });

  it('reports a bad item in brackets', () => {
    expect(urlTemplate(`${path}?t.enums[a]`).explain(`${path}?t[]=a&t[]=b`)).toMatchObject([
      { name: 't', text: 'a,b' },
    ]);
  });

  it.each([
    ['?q', '?q[]=a', {}],
    ['?tags.array&tags[0]', '?tags[0]=a&tags[1]=b', { tags: ['b'], 'tags[0]': 'a' }],
    ['?q&page.int=1', '?q=oak&amp;page=2', { q: 'oak', page: 2 }],
    ['?q&page.int=1', '?q=oak&amp;amp;page=2', { q: 'oak', page: 2 }],
    ['?q&page.int=1', '?q=oak&amp%3Bpage=2', { q: 'oak', page: 2 }],
    ['?page.int=1', '?amp;page=2&page=3', { page: 3 }],
    ['?page.int=1&amp;page', '?amp;page=2', { page: 1, 'amp;page': '2' }],
    ['?q&page.int=1', '?q=a%26amp;page=2', { q: 'a&amp;page=2', page: 1 }],
  ])('%s reads %s', (template, query, values) => {
    expect(read(template, query)).toEqual(values);
  });
});
