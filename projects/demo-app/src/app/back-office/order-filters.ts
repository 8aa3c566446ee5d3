import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { form, FormField, maxLength } from '@angular/forms/signals';
import { injectRoute, routeForm } from 'url-ast-angular';
import { backOffice } from '../app.urls';
import { FilterPanel } from '../shared/filter-panel';
import { FormIssues } from '../shared/form-issues';
import { KeepEarlyInput } from '../shared/keep-early-input';
import { COUNTRIES } from './facets';
import { LABELS } from './labels';

/** The back office's filters, bound to the URL with Signal Forms. */
@Component({
  selector: 'app-order-filters',
  imports: [FilterPanel, FormField, FormIssues, FormsModule, KeepEarlyInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './order-filters.html',
})
export class OrderFilters {
  protected readonly route = injectRoute(backOffice);
  protected readonly filters = routeForm(this.route);
  protected readonly form = form(this.filters.model, ({ q }) => maxLength(q, 200));
  protected readonly countries = COUNTRIES;
  protected readonly labels = LABELS;
  protected readonly foldedInUse = computed(() => {
    const { country, min, since, until, rush } = this.route.values();
    return [country, min, since, until, rush].filter(Boolean).length;
  });
}
