import { Component } from '@angular/core';
import { injectRoute, intBetween, typedUrl } from 'url-ast-angular';

export const products = typedUrl('shop/:category?page=1&sort.enum[name,price]=name&q', { page: intBetween(1, 9999) });

@Component({
  template: `
    <h1>{{ route.params.category() }}, page {{ route.query.page() }}</h1>
    <button (click)="next()">Next</button>
    <button (click)="route.patch({ q: null, sort: 'price' })">Cheapest of all</button>
  `,
})
export class ProductList {
  readonly route = injectRoute(products);

  next(): void {
    this.route.query.page.update((page) => page + 1);
  }
}
