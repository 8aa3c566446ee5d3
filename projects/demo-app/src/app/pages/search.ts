import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { injectRoute, queryParams } from 'url-ast-angular';
import * as z from 'zod';
import { search } from '../app.urls';
import { matchesSearch, PRODUCTS } from '../shop/catalog';
import { ProductGrid } from '../shop/product-grid';

const schema = z.object({
  q: z.string('Type something to search for.').min(2, 'Type at least two characters.'),
  limit: z.coerce.number('The limit must be a number.').int().min(1).max(24, 'The limit is 24 at most.').default(8),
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
      <label>Limit <input inputmode="numeric" maxlength="9" placeholder="8" [(ngModel)]="fields.limit" /></label>
    </div>
    @if (query.isValid()) {
      <app-product-grid [items]="found()" />
    } @else {
      <p class="notice" role="alert">{{ problem() }}</p>
    }
  `,
})
export class Search {
  protected readonly fields = injectRoute(search, { debounce: 200 }).query;
  protected readonly query = queryParams({ schema });
  protected readonly problem = computed(() => (this.query.error() as z.ZodError).issues[0]?.message);
  protected readonly found = computed(() => {
    const { q, limit } = this.query.value();
    return PRODUCTS.filter((item) => matchesSearch(item, q)).slice(0, limit);
  });
}
