import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import { injectRoute, routeForm } from 'url-ast-angular';
import { backOffice } from '../app.urls';
import { OneHistoryStep } from '../shared/one-history-step';
import { COUNTRIES } from './facets';

/** The back office's filters, bound to the URL with Signal Forms. */
@Component({
  selector: 'app-order-filters',
  imports: [FormField, FormsModule, OneHistoryStep],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './order-filters.html',
})
export class OrderFilters {
  private readonly route = injectRoute(backOffice);
  protected readonly filters = routeForm(this.route);
  protected readonly form = form(this.filters.model);
  protected readonly countries = COUNTRIES;

  protected clear(): void {
    void this.route.patch({ q: null, country: null, min: null, since: null, rush: null }, { history: 'push' });
  }
}
