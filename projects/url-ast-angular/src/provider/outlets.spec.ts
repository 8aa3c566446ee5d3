import { TestBed } from '@angular/core/testing';
import { Router } from '@angular/router';
import { injectRoute, provideTypedUrls, toRoute, typedUrl } from 'url-ast-angular';
import { page, startApp } from '../fixtures/app';

function canonical(typed: string, outlets: string[]) {
  const router = TestBed.configureTestingModule({ providers: [provideTypedUrls({ outlets })] }).inject(Router);
  return router.serializeUrl(router.parseUrl(typed));
}

describe('provideTypedUrls with listed outlets', () => {
  it.each([
    ['/docs/returns (EU: 30 days)', '/docs/returns%20%28EU:%2030%20days%29'],
    ['/wiki/Foo_(Star_Trek:_Voyager)', '/wiki/Foo_%28Star_Trek:_Voyager%29'],
    ['/wiki/(draft)', '/wiki/%28draft%29'],
    ['/wiki/(note:a)/b', '/wiki/%28note:a%29/b'],
    ['/a(sidebar:b)', '/a%28sidebar:b%29'],
    ['/a(Side:b)', '/a%28Side:b%29'],
    ['/a(side:b)/c', '/a%28side:b%29/c'],
    ['/a(side:b', '/a%28side:b'],
    ['/a(side:b//other:c)', '/a%28side:b/other:c%29'],
  ])('reads the parentheses of %s as text', (typed, expected) => {
    expect(canonical(typed, ['side', 'aux'])).toBe(expected);
  });

  it.each([
    ['/a(side:b)', '/a(side:b)'],
    ['/(side:b)', '/(side:b)'],
    ['/a(side:b;x=1//aux:c)?q=(d:e)#(f:g)', '/a(side:b;x=1//aux:c)?q=(d:e)#(f:g)'],
    ['/a/(b//side:c)/', '/a/(b//side:c)'],
    ['/a/(primary:b//side:c)', '/a/(b//side:c)'],
    ['/a/(b/(c//aux:d)//side:e)', '/a/(b/(c//aux:d)//side:e)'],
    ['/Foo_(Trek:_V)(side:Bar_(Trek:_X))', '/Foo_%28Trek:_V%29(side:Bar_%28Trek:_X%29)'],
    ['/a/(Foo_(Trek:_V)//side:b)', '/a/(Foo_%28Trek:_V%29//side:b)'],
  ])('keeps the outlets of %s', (typed, expected) => {
    expect(canonical(typed, ['side', 'aux'])).toBe(expected);
  });

  it.each([
    ['/a(side:b)', '/a%28side:b%29'],
    ['/a/(primary:b)', '/a/%28primary:b%29'],
    ['/a/(b//side:c)', '/a/%28b/side:c%29'],
    ['/a;x=1', '/a;x=1'],
  ])('takes no parentheses of %s for special when none is listed', (typed, expected) => {
    expect(canonical(typed, [])).toBe(expected);
  });

  it('brings such a segment to its route, beside an open outlet, and keeps both through a write', async () => {
    const doc = typedUrl('docs/:name?page.int=1');
    const Doc = page('doc', () => injectRoute(doc));
    const routes = [toRoute(doc, { component: Doc }), { path: 'help', outlet: 'side', children: [] }];
    const { router } = await startApp(routes, {
      url: '/docs/returns (EU: 30 days)(side:help)',
      providers: [provideTypedUrls({ outlets: ['side'] })],
    });
    expect(Doc.last.params.name()).toBe('returns (EU: 30 days)');
    await Doc.last.patch({ page: 2 });
    expect(router.url).toBe('/docs/returns%20%28EU:%2030%20days%29(side:help)?page=2');
  });
});
