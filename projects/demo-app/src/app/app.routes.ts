import type { Routes } from '@angular/router';
import { createValidatedRoutes, RouteParamValidators, toRoute } from 'url-ast-angular';
import { collection, docs, playground, product, products, search } from './app.urls';
import { NotFound } from './pages/not-found';
import { findProduct } from './shop/catalog';
import { ProductList } from './shop/product-list';

const allProducts = products.href({ category: 'all' });

/** The demo's routes. */
export const routes: Routes = [
  { path: '', pathMatch: 'full', redirectTo: allProducts },
  toRoute(products, { component: ProductList, title: 'Shop · Hearth' }),
  // With no options, `/product/abc` falls through to `**`.
  toRoute(product, {
    title: (route) => `${findProduct(product.read(route).id)?.name ?? 'Not found'} · Hearth`,
    loadComponent: async () => (await import('./shop/product-page')).ProductPage,
    loadChildren: async () => (await import('./shop/reviews')).reviewRoutes,
  }),
  // The guard redirects an unknown collection to the shop.
  toRoute(
    collection,
    { title: 'Collection · Hearth', loadComponent: async () => (await import('./shop/collection')).Collection },
    { fallback: allProducts, inputs: true },
  ),
  toRoute(docs, { title: 'Help · Hearth', loadComponent: async () => (await import('./pages/docs')).Docs }),
  toRoute(search, { title: 'Search · Hearth', loadComponent: async () => (await import('./pages/search')).Search }),
  toRoute(playground, {
    title: 'Playground · Hearth',
    loadComponent: async () => (await import('./playground/playground')).Playground,
  }),
  { path: 'cars-list', title: 'Cars · Hearth', loadChildren: async () => (await import('./cars/car-list')).carRoutes },
  ...createValidatedRoutes([
    {
      path: 'team/:teamId',
      title: 'Team · Hearth',
      data: { paramValidators: { teamId: RouteParamValidators.positiveNumber } },
      loadComponent: async () => (await import('./pages/team')).Team,
    },
  ]),
  { path: '404', component: NotFound, title: 'Not found · Hearth' },
  { path: '**', component: NotFound, title: 'Not found · Hearth' },
];
