import { Component } from '@angular/core';
import { form, FormField } from '@angular/forms/signals';
import { injectRoute, routeForm } from 'url-ast-angular';
import { orders } from './orders.url';

@Component({
  imports: [FormField],
  template: `
    <label>Search <input [formField]="form.q" /></label>
    <label>At least <input type="number" [formField]="form.min" /></label>
    <label>Since <input type="date" [formField]="form.since" /></label>
    <label>Paid <input type="checkbox" [formField]="form.paid" /></label>
    @for (issue of filters.issues(); track issue.name) {
      <p role="alert">{{ issue.name }} must be {{ issue.expected }}.</p>
    }
  `,
})
export class OrderFilters {
  readonly filters = routeForm(injectRoute(orders));
  readonly form = form(this.filters.model);
}
