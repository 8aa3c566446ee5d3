import { absoluteHref, urlTemplate } from '../public-api';
import { thrownBy } from '../fixtures/errors';

const product = urlTemplate('/p/:id?q#part');

describe('absoluteHref', () => {
  it.each([
    ['https://example.com', 'https://example.com/p/7'],
    ['https://example.com:8080/shop/', 'https://example.com:8080/shop/p/7'],
    [new URL('https://example.com'), 'https://example.com/p/7'],
    ['https://example.com/app/#/', 'https://example.com/app/#/p/7'],
    ['myapp://open', 'myapp://open/p/7'],
  ])('puts %s before the href', (base, url) => {
    expect(absoluteHref(product, { id: '7' }, base)).toBe(url);
  });

  it("takes the template's origin, or its parent's, unless it is given a base", () => {
    const users = urlTemplate('https://example.com/users');
    const posts = users.child(':id.int').child('posts');
    expect(absoluteHref(users)).toBe('https://example.com/users');
    expect(absoluteHref(posts, { id: 1 })).toBe('https://example.com/users/1/posts');
    expect(absoluteHref(posts, { id: 1 }, 'http://localhost:4200')).toBe('http://localhost:4200/users/1/posts');
    expect(posts.href({ id: 1 })).toBe('/users/1/posts');
  });

  it('leaves the base as it is before a template with no path', () => {
    expect(absoluteHref(urlTemplate('?q'), { q: 'a' }, 'https://example.com/app/')).toBe(
      'https://example.com/app/?q=a',
    );
    expect(absoluteHref(urlTemplate('?q'), {}, 'https://example.com.')).toBe('https://example.com.');
  });

  it.each([
    [{ id: 'Inc.' }, '/p/Inc%2E'],
    [{ id: '...' }, '/p/..%2E'],
    [{ id: 'a (b)' }, '/p/a%20%28b%29'],
    [{ id: 'a.', q: 'b,' }, '/p/a.?q=b%2C'],
    [{ id: 'a', q: '(b)' }, '/p/a?q=(b%29'],
    [{ id: 'a', part: 'hi!!' }, '/p/a#hi!%21'],
  ])('escapes the last mark of %j, which still reads the same', (values, href) => {
    const url = absoluteHref(product, values, 'https://example.com');
    expect(url).toBe(`https://example.com${href}`);
    expect(product.match(new URL(url))).toEqual(values);
  });

  it.each([
    [undefined, 'has no origin'],
    ['', 'is no base'],
    ['example.com', 'is no base'],
    ['/shop', 'is no base'],
    ['https://', 'is no base'],
    ['https://example.com/?a=1', 'is no base'],
    ['https://example.com/#top', 'is no base'],
  ])('throws over the base %p', (base, cause) => {
    const error = thrownBy(() => absoluteHref(product, { id: '7' }, base));
    expect(error).toMatchObject({ code: 'E_UNWRITABLE', message: expect.stringContaining(cause) });
  });
});
