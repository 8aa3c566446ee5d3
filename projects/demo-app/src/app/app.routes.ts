import type { Routes } from '@angular/router';
import { createValidatedRoutes, RouteParamValidators, toRedirect, toRoute, typedUrl } from 'url-ast-angular';
import {
  backOffice,
  collection,
  docs,
  home,
  language,
  playground,
  product,
  products,
  search,
  showroom,
} from './app.urls';
import { formerRoutes } from './former.routes';
import { loadArticle } from './pages/articles';
import { NotFound } from './pages/not-found';
import { findProduct } from './shop/catalog';
import { loadProduct } from './shop/load-product';
import { ProductList } from './shop/product-list';
import { TEXTS } from './showrooms/texts';

const NOT_FOUND = { component: NotFound, title: 'Not found · Hearth' };

/** The demo's routes. */
export const routes: Routes = [
  toRedirect(home, products, () => ({ category: 'all' as const })),
  toRedirect(typedUrl('shop'), products, () => ({ category: 'all' as const })),
  toRoute(products, { component: ProductList, title: 'Shop · Hearth' }),
  // With no options, `/product/abc` falls through to `**`.
  toRoute(product, {
    resolve: { item: loadProduct },
    title: (route) => `${findProduct(product.read(route).id)?.name ?? 'Not found'} · Hearth`,
    loadComponent: async () => (await import('./shop/product-page')).ProductPage,
    loadChildren: async () => (await import('./shop/reviews')).reviewRoutes,
  }),
  toRoute(
    collection,
    { title: 'Collection · Hearth', loadComponent: async () => (await import('./shop/collection')).Collection },
    { inputs: true },
  ),
  toRoute(docs, {
    title: 'Help · Hearth',
    resolve: { article: loadArticle },
    loadComponent: async () => (await import('./pages/docs')).Docs,
  }),
  toRoute(search, { title: 'Search · Hearth', loadComponent: async () => (await import('./pages/search')).Search }),
  toRoute(playground, {
    title: 'Playground · Hearth',
    loadComponent: async () => (await import('./playground/playground')).Playground,
  }),
  toRoute(backOffice, {
    title: 'Back office · Hearth',
    loadComponent: async () => (await import('./back-office/back-office')).BackOffice,
  }),
  toRedirect(typedUrl('admin'), backOffice, () => ({ org: 'retail' as const })),
  ...formerRoutes,
  { path: 'cars-list', title: 'Cars · Hearth', loadChildren: async () => (await import('./cars/car-list')).carRoutes },
  ...createValidatedRoutes([
    {
      path: 'team/:teamId',
      title: 'Team · Hearth',
      data: { paramValidators: { teamId: RouteParamValidators.positiveNumber } },
      loadComponent: async () => (await import('./pages/team')).Team,
    },
  ]),
  toRoute(language, {
    children: [
      toRoute(showroom, {
        title: (route) => `${TEXTS[showroom.read(route).lang].showrooms} · Hearth`,
        loadComponent: async () => (await import('./showrooms/showroom')).Showroom,
        loadChildren: async () => (await import('./showrooms/showroom')).tabRoutes,
      }),
    ],
  }),
  { path: '404', ...NOT_FOUND },
  { path: '**', ...NOT_FOUND },
];
