import { inject, type ApplicationConfig } from '@angular/core';
import { provideRouter, Router, type Route } from '@angular/router';
import { provideTolerantUrls, provideValidatedRoutes, validateUrl } from 'url-ast-angular';
import { Page, routes } from './app.routes';
import { product } from './app.urls';

const byHand: Route = {
  path: 'product/:id',
  component: Page,
  runGuardsAndResolvers: 'paramsOrQueryParamsChange',
  canActivate: [validateUrl(product, { fallback: () => inject(Router).parseUrl('/shop/all') })],
};

export const config: ApplicationConfig = {
  providers: [provideRouter([byHand, ...routes]), provideValidatedRoutes({ fallback: '/404' }), provideTolerantUrls()],
};
