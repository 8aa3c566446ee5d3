// app.routes.ts
import { Component } from '@angular/core';
import type { Routes } from '@angular/router';
import { toRoute } from 'url-ast-angular';
import { product, products } from './app.urls';
import { ProductList } from './product-list';

@Component({ template: '<h1>Not found</h1>' })
export class NotFound {}

export const routes: Routes = [
  { path: '', pathMatch: 'full', redirectTo: 'products' },
  toRoute(products, { component: ProductList }),
  toRoute(product, { loadComponent: () => import('./product-page').then((file) => file.ProductPage) }),
  { path: '**', component: NotFound },
];
