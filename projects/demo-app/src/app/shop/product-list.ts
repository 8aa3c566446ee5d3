import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectLink, injectRoute } from 'url-ast-angular';
import { products } from '../app.urls';
import { FormIssues } from '../shared/form-issues';
import { Pager } from '../shared/pager';
import { ShareLink } from '../shared/share-link';
import { UrlIssues } from '../shared/url-issues';
import { CATEGORIES } from './facets';
import { LABELS } from './labels';
import { listProducts } from './list-products';
import { ProductFilters } from './product-filters';
import { ProductGrid } from './product-grid';

/** A faceted search whose only state is the URL. */
@Component({
  selector: 'app-product-list',
  imports: [FormIssues, Pager, ProductFilters, ProductGrid, RouterLink, ShareLink, UrlIssues],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './product-list.html',
})
export class ProductList {
  protected readonly categories = ['all', ...CATEGORIES] as const;
  protected readonly labels = LABELS;
  protected readonly route = injectRoute(products);
  // `from` keeps every current filter, even text that was typed a moment ago.
  protected readonly toList = injectLink(products, { from: products });
  // `values` never holds a pending write, so the results are debounced with the URL.
  protected readonly page = computed(() => listProducts(this.route.values()));
}
