// Every way to end up on another page than was asked for: a fallback, a `redirectTo`, a guard and a typed redirect.
import { Component, inject } from '@angular/core';
import { ActivatedRoute, provideRouter, Router, RouterLink, type ResolveFn, type Routes } from '@angular/router';
import { injectRoute, notFound, provideRetainedKeys, toRedirect, toRoute, typedUrl } from 'url-ast-angular';
import { startApp } from './start-app';

const product = typedUrl('product/:id.int?page.int=1');
const missing = typedUrl('missing?q');

@Component({
  imports: [RouterLink],
  template: `
    <h1>Product {{ route.params.id() }}, page {{ route.query.page() }}, for {{ tenant }}</h1>
    <a routerLink="/product/abc">Broken</a>
    <a routerLink="/product/404">Sold out</a>
  `,
})
class Product {
  readonly route = injectRoute(product);
  readonly tenant = inject(ActivatedRoute).snapshot.queryParamMap.get('tenant') ?? 'nobody';
}

@Component({
  imports: [RouterLink],
  template: `
    <input #box [value]="q() ?? ''" (input)="q.set(box.value)" />
    <a routerLink="/product/1">Away</a>
  `,
})
class Missing {
  readonly q = injectRoute(missing).query.q;
}

const stock: ResolveFn<boolean> = async (route) => {
  const id = await Promise.resolve(product.read(route).id);
  return id !== 404 || Boolean(sessionStorage.getItem('isInStock')) || notFound(route, { fallback: '/missing' });
};

const routes: Routes = [
  toRoute(product, { component: Product, resolve: { stock } }, { fallback: '/missing', keepUrl: true }),
  toRoute(missing, { component: Missing }),
  toRedirect(typedUrl('item/:sku.int?p.int'), product, ({ sku, p }) => ({ id: sku, page: p })),
  { path: 'old', redirectTo: '/product/1' },
  { path: 'guarded', canActivate: [() => inject(Router).parseUrl('/product/2')], children: [] },
  { path: 'both', canActivate: [() => inject(Router).parseUrl('/old')], children: [] },
];
startApp(provideRouter(routes), provideRetainedKeys(['tenant']));
