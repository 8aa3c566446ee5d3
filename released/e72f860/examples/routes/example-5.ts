import { inject } from '@angular/core';
import { Router, type Routes } from '@angular/router';
import { validateUrl } from 'url-ast-angular';
import { Page } from './app.routes';
import { product, products } from './app.urls';

export const byHand: Routes = [
  { matcher: product, component: Page },
  {
    path: 'shop/:category',
    component: Page,
    runGuardsAndResolvers: 'paramsOrQueryParamsChange',
    canActivate: [validateUrl(products, { fallback: () => inject(Router).parseUrl('/shop/all') })],
  },
];
