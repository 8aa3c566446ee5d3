import { Component } from '@angular/core';
import type { Routes } from '@angular/router';
import { markNotFound, toRedirect, toRoute, typedUrl } from 'url-ast-angular';
import { product } from './urls';

@Component({ selector: 'app-not-found', template: 'Not found' })
class NotFound {
  constructor() {
    markNotFound();
  }
}

@Component({ selector: 'app-page', template: 'A page' })
class Page {}

/** One route of each kind that decides a status. */
export const routes: Routes = [
  toRoute(product, { loadComponent: () => import('./product-page') }),
  toRoute(typedUrl('kept/:id.int'), { component: Page }, { fallback: '/404', keepUrl: true }),
  toRoute(typedUrl('moved/:id.int'), { component: Page }, { fallback: '/404' }),
  toRoute(typedUrl('docs/[...path]'), { component: Page }),
  toRedirect(typedUrl('p/:id.int'), product),
  toRoute(typedUrl('item/:id.int'), { redirectTo: '/product/:id' }),
  toRoute(typedUrl('offer'), { redirectTo: '/product/7' }),
  toRoute(typedUrl('renamed'), { redirectTo: '/product/7' }),
  { path: 'lazy', loadChildren: () => import('./lazy-routes') },
  { path: '**', component: NotFound },
];
