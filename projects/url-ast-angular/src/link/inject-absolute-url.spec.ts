import { APP_BASE_HREF, PlatformLocation } from '@angular/common';
import { MOCK_PLATFORM_LOCATION_CONFIG, MockPlatformLocation } from '@angular/common/testing';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router, withHashLocation } from '@angular/router';
import { injectAbsoluteUrl, typedUrl } from 'url-ast-angular';
import { thrownBy } from '../../core/src/fixtures/errors';

const product = typedUrl('p/:id?q');

function start({
  startUrl = 'https://example.com:8443/app/here?x=1',
  base = '/app/',
  hash = false,
  token,
  origin,
} = {}) {
  TestBed.configureTestingModule({
    providers: [
      provideRouter([], ...(hash ? [withHashLocation()] : [])),
      { provide: MOCK_PLATFORM_LOCATION_CONFIG, useValue: { startUrl, appBaseHref: base } },
      { provide: PlatformLocation, useClass: MockPlatformLocation },
      token ? { provide: APP_BASE_HREF, useValue: token } : [],
    ],
  });
  return TestBed.runInInjectionContext(() => injectAbsoluteUrl({ origin }));
}

describe('injectAbsoluteUrl', () => {
  it.each([
    [{}, 'https://example.com:8443/app/p/7'],
    [{ base: '/', startUrl: 'https://example.com/' }, 'https://example.com/p/7'],
    [{ origin: 'https://shop.example/' }, 'https://shop.example/app/p/7'],
    [{ token: '/other' }, 'https://example.com:8443/other/p/7'],
    [{ token: 'https://shop.example/x/' }, 'https://shop.example/x/p/7'],
    [{ base: './' }, 'https://example.com:8443/app/p/7'],
    [{ hash: true }, 'https://example.com:8443/app/#/p/7'],
    [{ hash: true, base: '' }, 'https://example.com:8443/app/here?x=1#/p/7'],
    [{ hash: true, token: '/in' }, 'https://example.com:8443/app/#/in/p/7'],
  ])('under %j gives %s, for a tree and for an href', (setup, url) => {
    const absolute = start(setup);
    expect([absolute(product.urlTree({ id: '7' })), absolute(product.href({ id: '7' }))]).toEqual([url, url]);
  });

  it.each([false, true])('escapes a last mark but for the bracket of an outlet, with hash routing %p', (hash) => {
    const absolute = start({ hash });
    const router = TestBed.inject(Router);
    for (const [href, shared] of [
      ['/p/Inc.', '/p/Inc%2E'],
      ['/p/7(side:help)', '/p/7(side:help)'],
      ['/p/7(side:help)?q=(a)', '/p/7(side:help)?q=(a%29'],
      ['/p/7#hi!', '/p/7#hi%21'],
    ]) {
      expect(absolute(router.parseUrl(href))).toBe(`https://example.com:8443/app${hash ? '/#' : ''}${shared}`);
      expect(String(router.parseUrl(shared))).toBe(href);
    }
  });

  it('gives null for null, leaves an absolute URL so, and keeps any other on its own origin', () => {
    const absolute = start({ base: '/' });
    expect(absolute(null)).toBeNull();
    expect(absolute('https://other.example/a')).toBe('https://other.example/a');
    expect(new URL(absolute('//other.example/a')).host).toBe('example.com:8443');
  });

  it('names an origin that is none', () => {
    expect(thrownBy(() => start({ origin: 'example.com' })('/a')).message).toContain('"example.com" is no base');
  });
});
