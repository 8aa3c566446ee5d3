// app.routes.ts
import { Component, input } from '@angular/core';
import type { Routes } from '@angular/router';
import { toRoute } from 'url-ast-angular';
import { product, products, review } from './app.urls';

@Component({ template: 'Page {{ page() }}' })
export class ProductList {
  readonly page = input.required<number>(); // needs withComponentInputBinding(), and inputs: true below
}

@Component({ template: 'A page' })
export class Page {}

export const routes: Routes = [
  toRoute(products, { component: ProductList }, { inputs: true, fallback: '/404', keepUrl: true }),
  toRoute(product, {
    title: (snapshot) => `Product ${product.read(snapshot).id}`,
    children: [toRoute(review, { component: Page })],
  }),
  { path: '**', component: Page },
];
