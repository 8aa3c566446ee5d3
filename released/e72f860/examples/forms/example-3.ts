import { Component } from '@angular/core';
import { FormControl, FormGroup, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { injectRoute, routeForm } from 'url-ast-angular';
import { orders } from './orders.url';

@Component({
  imports: [ReactiveFormsModule],
  template: `
    <form [formGroup]="group">
      <label>Search <input formControlName="q" /></label>
      <label>At least <input type="number" formControlName="min" /></label>
    </form>
  `,
})
export class WithFormGroup {
  readonly group = new FormGroup({ q: new FormControl(''), min: new FormControl<number | null>(null) });

  constructor() {
    routeForm(injectRoute(orders)).bind(this.group);
  }
}

@Component({
  imports: [FormsModule],
  template: `<label>Since <input type="date" [(ngModel)]="filters.fields.since" /></label>`,
})
export class WithNgModel {
  readonly filters = routeForm(injectRoute(orders));
}
