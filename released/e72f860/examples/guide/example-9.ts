import type { Route } from '@angular/router';
import { toRoute } from 'url-ast-angular';
import { products } from './app.urls';
import { ProductList } from './product-list';

export const listRoute: Route = toRoute(products, {
  component: ProductList,
  runGuardsAndResolvers: 'paramsOrQueryParamsChange',
  title: (snapshot) => {
    const { q, page } = products.read(snapshot);
    return `${q ? `Search for ${q}` : 'All lamps'}, page ${page}`;
  },
});
