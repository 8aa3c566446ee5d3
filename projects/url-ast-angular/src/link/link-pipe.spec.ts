import { APP_BASE_HREF, HashLocationStrategy, Location, LocationStrategy, PathLocationStrategy } from '@angular/common';
import { Component, signal } from '@angular/core';
import { RouterLink, RouterLinkActive } from '@angular/router';
import { LinkPipe, toRoute, typedUrl } from 'url-ast-angular';
import { startApp } from '../fixtures/app';

const product = typedUrl('product/:slug?tab=info');

@Component({
  imports: [LinkPipe, RouterLink, RouterLinkActive],
  template: `<a [routerLink]="product | link: { slug: slug(), tab: 'a?b' }" routerLinkActive="on">Lamp</a>`,
})
class Links {
  readonly product = product;
  readonly slug = signal('a');
}

it.each([
  [PathLocationStrategy, '/app/', '/app/product/lamp%28red%29?tab=a%3Fb'],
  [HashLocationStrategy, '', '#/product/lamp%28red%29?tab=a%3Fb'],
])('gives routerLink and routerLinkActive a link under %p', async (strategy, base, href) => {
  const { harness, stable, router } = await startApp([toRoute(product, { component: Links })], {
    url: '/product/a',
    providers: [
      Location,
      { provide: LocationStrategy, useClass: strategy },
      { provide: APP_BASE_HREF, useValue: base },
    ],
  });
  const link = harness.routeNativeElement.querySelector('a');
  harness.routeDebugElement.componentInstance.slug.set('lamp(red)');
  await stable();
  expect(link.getAttribute('href')).toBe(href);
  expect(link.className).toBe('');
  link.click();
  await stable();
  expect(product.match(router.url)).toEqual({ slug: 'lamp(red)', tab: 'a?b' });
  expect(link.className).toBe('on');
});
