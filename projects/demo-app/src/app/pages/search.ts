import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { injectRoute, queryParams, routeForm } from 'url-ast-angular';
import * as z from 'zod';
import { search } from '../app.urls';
import { FormIssues } from '../shared/form-issues';
import { KeepEarlyInput } from '../shared/keep-early-input';
import { labelOf } from '../shared/labels';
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
  imports: [FormIssues, FormsModule, KeepEarlyInput, ProductGrid],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h1>Search</h1>
    <div #panel class="panel halves" role="search">
      <label>{{ labels.q }} <input type="search" maxlength="200" [(ngModel)]="form.fields.q" /></label>
      <label>{{ labels.limit }} <input type="number" placeholder="8" [(ngModel)]="form.fields.limit" /></label>
    </div>
    <app-form-issues [issues]="form.issues()" [labels]="labels" [panel]="panel" />
    @if (query.isValid()) {
      <app-product-grid [items]="found()" />
    }
    @for (problem of problems(); track problem.label) {
      <p class="notice">
        <strong>{{ problem.label }}</strong>: <span role="alert">{{ problem.message }}</span>
      </p>
    }
  `,
})
export class Search {
  protected readonly labels = { q: 'Words', limit: 'Limit' };
  protected readonly form = routeForm(injectRoute(search));
  protected readonly query = queryParams({ schema });
  protected readonly problems = computed(() => {
    if (this.query.isValid()) return [];
    const { fieldErrors } = z.flattenError(this.query.error() as z.ZodError<z.infer<typeof schema>>);
    return Object.entries(fieldErrors).map(([name, [message]]) => ({ label: labelOf(name, this.labels), message }));
  });
  protected readonly found = computed(() => {
    const { q, limit } = this.query.value();
    return PRODUCTS.filter((item) => matchesSearch(item, q)).slice(0, limit);
  });
}
