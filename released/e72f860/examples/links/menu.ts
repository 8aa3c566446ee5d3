// menu.ts
import { Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectLink, intBetween, typedUrl } from 'url-ast-angular';

export const lang = typedUrl(':lang.enum[en,de]');
export const product = lang.child('product/:id.int');
export const products = lang.child('products?page=1&q', { page: intBetween(1, 9999) }, { reset: { page: ['q'] } });

@Component({
  imports: [RouterLink],
  template: `
    <a [routerLink]="toProduct({ id: 7 })">Lamp</a>
    <a [routerLink]="toList({ page: 2 })" [class.on]="toList.isActive({ page: 2 })">2</a>
  `,
})
export class Menu {
  readonly toProduct = injectLink(product, { from: lang }); // keeps the current lang
  readonly toList = injectLink(products, { from: products }); // keeps every current value

  open(id: number): Promise<boolean> {
    return this.toProduct.navigate({ id });
  }
}
