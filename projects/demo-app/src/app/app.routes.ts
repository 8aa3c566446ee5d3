import type { Routes } from '@angular/router';
import { createValidatedRoutes, RouteParamValidators, toRedirect, toRoute } from 'url-ast-angular';
import { backOffice, collection, docs, home, oldBackOffice, playground, product, products, search } from './app.urls';
import { NotFound } from './pages/not-found';
import { findProduct } from './shop/catalog';
import { ProductList } from './shop/product-list';

/** The demo's routes. */
export const routes: Routes = [
  toRedirect(home, products, () => ({ category: 'all' as const })),
  toRoute(products, { component: ProductList, title: 'Shop · Hearth' }),
  // With no options, `/product/abc` falls through to `**`.
  toRoute(product, {
    title: (route) => `${findProduct(product.read(route).id)?.name ?? 'Not found'} · Hearth`,
    loadComponent: async () => (await import('./shop/product-page')).ProductPage,
    loadChildren: async () => (await import('./shop/reviews')).reviewRoutes,
  }),
  toRoute(
    collection,
    { title: 'Collection · Hearth', loadComponent: async () => (await import('./shop/collection')).Collection },
    { inputs: true },
  ),
  toRoute(docs, { title: 'Help · Hearth', loadComponent: async () => (await import('./pages/docs')).Docs }),
  toRoute(search, { title: 'Search · Hearth', loadComponent: async () => (await import('./pages/search')).Search }),
  toRoute(playground, {
    title: 'Playground · Hearth',
    loadComponent: async () => (await import('./playground/playground')).Playground,
  }),
  toRoute(backOffice, {
    title: 'Back office · Hearth',
    loadComponent: async () => (await import('./back-office/back-office')).BackOffice,
  }),
  toRedirect(oldBackOffice, backOffice, ({ search, status }) => ({ q: search, tab: status })),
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
