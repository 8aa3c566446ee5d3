import { Component } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { injectRoute, typedUrl } from 'url-ast-angular';

export const products = typedUrl('shop/:category?page.int=1&sort.enum[name,price]=name&q');

@Component({
  imports: [FormsModule],
  template: `
    <h1>{{ route.params.category() }}, page {{ route.query.page() }}</h1>
    <input [(ngModel)]="route.query.q" />
    <button (click)="next()">Next</button>
    <button (click)="route.patch({ q: null, sort: 'price' }, { history: 'push' })">Cheapest of all</button>
  `,
})
export class ProductList {
  readonly route = injectRoute(products, { debounce: { q: 300 }, reset: { page: ['q', 'sort'] } });

  next(): void {
    this.route.query.page.update((page) => page + 1);
  }
}
