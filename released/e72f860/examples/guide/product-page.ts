// product-page.ts
import { Component } from '@angular/core';
import { injectRoute } from 'url-ast-angular';
import { product } from './app.urls';

@Component({ template: '<h1>Lamp {{ id() }}</h1>' })
export class ProductPage {
  readonly id = injectRoute(product).params.id; // Signal<number>
}
