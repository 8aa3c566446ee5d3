// product-list.ts
import { Component, computed } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { RouterLink } from '@angular/router';
import { injectLink, injectRoute, routeForm } from 'url-ast-angular';
import { product, products } from './app.urls';

const LAMPS = Array.from({ length: 30 }, (_, index) => ({ id: index + 1, name: `Lamp ${index + 1}`, price: 99 - index }));

@Component({
  imports: [FormsModule, RouterLink],
  template: `
    <label>Search <input [(ngModel)]="filters.fields.q" /></label>
    <button (click)="route.query.sort.set('price')">Cheapest first</button>
    @for (lamp of rows(); track lamp.id) {
      <p><a [routerLink]="toProduct({ id: lamp.id })">{{ lamp.name }}</a></p>
    } @empty {
      <p>No lamps here.</p>
    }
    @for (page of [1, 2, 3]; track page) {
      <a [routerLink]="toList({ page: page })" [class.current]="toList.isActive({ page: page })">{{ page }}</a>
    }
  `,
})
export class ProductList {
  readonly route = injectRoute(products);
  readonly filters = routeForm(this.route);
  readonly toProduct = injectLink(product);
  readonly toList = injectLink(products, { from: products }); // keeps the current sort and q

  readonly rows = computed(() => {
    const { page, sort, q = '' } = this.route.values();
    const found = LAMPS.filter(({ name }) => name.toLowerCase().includes(q.toLowerCase()));
    if (sort === 'price') found.sort((a, b) => a.price - b.price);
    return found.slice((page - 1) * 10, page * 10);
  });
}
