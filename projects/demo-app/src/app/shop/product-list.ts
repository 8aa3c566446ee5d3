import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { RouterLink } from '@angular/router';
import { injectRoute, LinkPipe, type ValuesOf } from 'url-ast-angular';
import { products } from '../app.urls';
import { matchesSearch, PRODUCTS, type Product } from './catalog';
import { CATEGORIES, TAGS, type Tag } from './facets';
import { ProductGrid } from './product-grid';

const PAGE_SIZE = 12;

const ORDERS: Record<ValuesOf<typeof products>['sort'], (a: Product, b: Product) => number> = {
  name: (a, b) => a.name.localeCompare(b.name, 'en'),
  price: (a, b) => a.price - b.price,
  newest: (a, b) => b.added.localeCompare(a.added, 'en'),
};

/** A faceted search whose only state is the URL. */
@Component({
  selector: 'app-product-list',
  imports: [FormsModule, LinkPipe, ProductGrid, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './product-list.html',
})
export class ProductList {
  protected readonly products = products;
  protected readonly categories = ['all', ...CATEGORIES] as const;
  protected readonly tags = TAGS;

  protected readonly route = injectRoute(products, {
    history: 'push',
    debounce: { q: 300, min: 150, max: 150 },
    reset: { page: ['q', 'sort', 'tags', 'min', 'max', 'since'] },
  });

  // `values` never holds a pending write, so the results are debounced with the URL.
  protected readonly found = computed(() => {
    const { category, q, sort, tags, min, max, since = '' } = this.route.values();
    return PRODUCTS.filter((item) => category === 'all' || item.category === category)
      .filter((item) => matchesSearch(item, q) && tags.every((tag) => item.tags.includes(tag)))
      .filter(({ price, added }) => price >= min && price <= max && added >= since)
      .sort(ORDERS[sort]);
  });
  protected readonly pageCount = computed(() => Math.max(1, Math.ceil(this.found().length / PAGE_SIZE)));
  protected readonly page = computed(() => Math.min(Math.max(1, this.route.values().page), this.pageCount()));
  protected readonly shown = computed(() => this.found().slice((this.page() - 1) * PAGE_SIZE, this.page() * PAGE_SIZE));

  protected toggle(tag: Tag): void {
    this.route.query.tags.update((tags) =>
      tags.includes(tag) ? tags.filter((other) => other !== tag) : [...tags, tag],
    );
  }

  protected clear(): void {
    void this.route.patch({ q: null, sort: null, tags: null, min: null, max: null, since: null, page: null });
  }
}
