import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { injectRoute, queryParams, routeForm } from 'url-ast-angular';
import * as z from 'zod';
import { search } from '../app.urls';
import { matchesSearch, PRODUCTS } from '../shop/catalog';
import { ProductGrid } from '../shop/product-grid';

const LIMIT_RULE = 'The limit is a whole number from 1 to 24.';

const schema = z.object({
  q: z.string('Type something to search for.').min(2, 'Type at least two characters.'),
  limit: z.number(LIMIT_RULE).int(LIMIT_RULE).min(1, LIMIT_RULE).max(24, LIMIT_RULE).default(8),
});

/** A search whose whole query is judged by a zod schema. */
@Component({
  selector: 'app-search',
  imports: [FormsModule, ProductGrid],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h1>Search</h1>
    <div class="panel halves" role="search">
      <label>Words <input type="search" maxlength="200" [(ngModel)]="fields.q" /></label>
      <label>Limit <input type="number" placeholder="8" [(ngModel)]="fields.limit" /></label>
    </div>
    @if (query.isValid()) {
      <app-product-grid [items]="found()" />
    } @else {
      <p class="notice" role="alert">{{ problem() }}</p>
    }
  `,
})
export class Search {
  protected readonly fields = routeForm(injectRoute(search)).fields;
  protected readonly query = queryParams({ schema });
  protected readonly problem = computed(() => (this.query.error() as z.ZodError).issues[0]?.message);
  protected readonly found = computed(() => {
    const { q, limit } = this.query.value();
    return PRODUCTS.filter((item) => matchesSearch(item, q)).slice(0, limit);
  });
}
