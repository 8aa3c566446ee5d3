import { urlTemplate } from '../public-api';
import { thrownBy } from '../fixtures/errors';

const lang = urlTemplate(':lang.enum[en,de]=en');
const product = lang.child('product/:id.int');
const article = lang.child(':slug');

describe('an optional parent', () => {
  it.each([
    ['/product/7', product, { lang: 'en', id: 7 }],
    ['/de/product/7', product, { lang: 'de', id: 7 }],
    ['/about', article, { lang: 'en', slug: 'about' }],
    ['/en/de', article, { lang: 'en', slug: 'de' }],
    ['/en/de', lang.child('de'), { lang: 'en' }],
    ['/en/de/a', lang.child('[...path]'), { lang: 'en', path: ['de', 'a'] }],
    ['/', lang.child(':~slug'), { lang: 'en' }],
    ['/product/7/reviews', product.child('reviews'), { lang: 'en', id: 7 }],
    ['/2/a', lang.child(':v.int=1').child(':slug'), { lang: 'en', v: 2, slug: 'a' }],
    ['/1/2', lang.child(':v.int=1').child(':slug'), { lang: 'en', v: 1, slug: '2' }],
    ['/en/de', lang.child(':v.int=1').child(':slug'), { lang: 'en', v: 1, slug: 'de' }],
    ['/v1/video', urlTemplate('v[n=1]').child(':slug'), { n: '1', slug: 'video' }],
  ])('reads and writes %s, in case %#', (url, template, values) => {
    expect(template.match(url)).toEqual(values);
    expect(template.href(values)).toBe(url);
  });

  it('reads its default when that is spelled out', () => {
    expect(product.match('/en/product/7')).toEqual({ lang: 'en', id: 7 });
  });

  it('never gives a segment back to its child, as one template would', () => {
    expect(article.match('/de')).toBeNull();
    expect(urlTemplate(':lang.enum[en,de]=en/:slug').match('/de')).toEqual({ lang: 'en', slug: 'de' });
  });

  it('takes another spelling when lenient, but only where nothing fits as it stands', () => {
    const template = urlTemplate(':lang.enum[en,de]=en', {}, { lenient: true }).child(':slug');
    expect(template.match('/DE/about')).toEqual({ lang: 'de', slug: 'about' });
    expect(template.href({ slug: 'DE' })).toBe('/DE');
    for (const url of ['/DE', '/en/DE']) expect(template.match(url)).toEqual({ lang: 'en', slug: 'DE' });
  });

  it.each([
    ['/fr/product/7', 'lang'],
    ['/product/x', 'id'],
    ['/de/product/x', 'id'],
  ])('refuses %s over %s', (url, name) => {
    expect(product.match(url)).toBeNull();
    expect(product.explain(url)).toMatchObject([{ name }]);
  });

  it('cannot write a child that it would take, if it has no default', () => {
    const template = urlTemplate(':~year.int').child(':slug');
    expect(template.href({ slug: 'a' })).toBe('/a');
    expect(() => template.href({ slug: '2026' })).toThrow(/E_UNWRITABLE.*"year"/);
  });

  it.each([':~a', ':a=x', ':~a.string', ':~a.array', '[[...a.int]]'])('cannot be %s', (parent) => {
    expect(thrownBy(() => urlTemplate(parent).child('x'))).toMatchObject({ code: 'E_INVALID_CHILD' });
  });

  it('may get its narrower type from the types argument', () => {
    const template = urlTemplate(':~lang', { lang: ['en', 'de'] }).child('x');
    expect(template.match('/de/x')).toEqual({ lang: 'de' });
  });
});
