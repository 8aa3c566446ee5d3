import { Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectLink, injectRoute, LinkPipe, routeForm } from 'url-ast-angular';
import { products } from './urls';

/** The lazy page, with signals, a form and links. */
@Component({
  imports: [LinkPipe, RouterLink],
  template: `
    <input [value]="filters.fields.q()" />
    <a [routerLink]="toList({ page: route.query.page() + 1 })">Next</a>
    <a [routerLink]="products | link: { category: 'desks' }">Desks</a>
  `,
})
export default class TypedPage {
  readonly products = products;
  readonly route = injectRoute(products);
  readonly filters = routeForm(this.route);
  readonly toList = injectLink(products, { from: products });
}
