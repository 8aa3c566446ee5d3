import { Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectAbsoluteUrl, injectLink, injectRoute, LinkPipe } from 'url-ast-angular';
import { product } from './urls';

/** A lazy page, whose part of the library is in another chunk than the routes' part. */
@Component({
  imports: [LinkPipe, RouterLink],
  template: `
    <h1>Product {{ id() }}</h1>
    <a [routerLink]="product | link: { id: id() - 1 }">Previous</a>
    <a [routerLink]="toProduct({ id: id() + 1 })">Next</a>
    <p>Share {{ absolute(toProduct({ id: id() })) }}</p>
  `,
})
export default class ProductPage {
  readonly product = product;
  readonly id = injectRoute(product).params.id;
  readonly absolute = injectAbsoluteUrl();
  readonly toProduct = injectLink(product);
}
