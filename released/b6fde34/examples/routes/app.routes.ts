// app.routes.ts
import { Component, input } from '@angular/core';
import type { Routes } from '@angular/router';
import { toRoute } from 'url-ast-angular';
import { product, products, review } from './app.urls';

@Component({ template: 'Page {{ page() }}' })
export class ProductList {
  readonly page = input.required<number>();
}

@Component({ template: 'A page' })
export class Page {}

export const routes: Routes = [
  toRoute(products, { component: ProductList }, { inputs: true, fallback: '/404', keepUrl: true }),
  toRoute(product, {
    title: (route) => `Product ${product.read(route).id}`,
    children: [toRoute(review, { component: Page })],
  }),
  { path: '**', component: Page },
];
