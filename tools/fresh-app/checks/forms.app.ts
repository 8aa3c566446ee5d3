// The same filters as a Signal Form, a reactive FormGroup and ngModel fields, each at a path of its own.
import { httpResource, provideHttpClient } from '@angular/common/http';
import { Component, input } from '@angular/core';
import { FormControl, FormGroup, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import { provideRouter, RouterLink } from '@angular/router';
import { injectRoute, routeForm, selectValues, typedUrl, type UrlIssue } from 'url-ast-angular';
import { startApp } from './start-app';

const orders = typedUrl(
  '?q&size.int=20&price.number&open.boolean&sort.enum[name,date]&owner.uuid&since.date=2024-01-01',
);

@Component({
  selector: 'app-status',
  imports: [RouterLink],
  template: `
    <a routerLink="." [queryParams]="{ q: 'desk', size: 7, since: '2020-02-03' }">Desks</a>
    <output>
      @for (issue of issues(); track issue) {
        {{ issue.name }}:{{ issue.code }}
      }
    </output>
  `,
})
class Status {
  readonly issues = input.required<readonly UrlIssue[]>();
}

@Component({
  imports: [FormField, Status],
  template: `
    <input id="q" [formField]="form.q" />
    <input id="size" type="number" [formField]="form.size" />
    <input id="price" type="number" step="any" [formField]="form.price" />
    <input id="open" type="checkbox" [formField]="form.open" />
    <select id="sort" [formField]="form.sort">
      <option value="">Any</option>
      <option value="name">Name</option>
      <option value="date">Date</option>
    </select>
    <input id="owner" [formField]="form.owner" />
    <input id="since" type="date" [formField]="form.since" />
    <app-status [issues]="filters.issues()" />
  `,
})
class SignalFilters {
  readonly filters = routeForm(injectRoute(orders));
  readonly form = form(this.filters.model);
}

@Component({
  imports: [ReactiveFormsModule, Status],
  template: `<form [formGroup]="group">
    <input id="q" formControlName="q" />
    <input id="size" type="number" formControlName="size" />
    <input id="price" type="number" step="any" formControlName="price" />
    <input id="open" type="checkbox" formControlName="open" />
    <select id="sort" formControlName="sort">
      <option value="">Any</option>
      <option value="name">Name</option>
      <option value="date">Date</option>
    </select>
    <input id="owner" formControlName="owner" />
    <input id="since" type="date" formControlName="since" />
    <app-status [issues]="filters.issues()" />
  </form>`,
})
class ReactiveFilters {
  readonly filters = routeForm(injectRoute(orders));
  readonly group = new FormGroup({
    q: new FormControl('loses to the URL'),
    size: new FormControl(0),
    price: new FormControl(0),
    open: new FormControl(true),
    sort: new FormControl(''),
    owner: new FormControl(''),
    since: new FormControl(''),
  });

  constructor() {
    this.filters.bind(this.group);
  }
}

@Component({
  imports: [FormsModule, Status],
  template: `
    <input id="q" [(ngModel)]="filters.fields.q" />
    <input id="size" type="number" [(ngModel)]="filters.fields.size" />
    <input id="price" type="number" step="any" [(ngModel)]="filters.fields.price" />
    <input id="open" type="checkbox" [(ngModel)]="filters.fields.open" />
    <select id="sort" [(ngModel)]="filters.fields.sort">
      <option value="">Any</option>
      <option value="name">Name</option>
      <option value="date">Date</option>
    </select>
    <input id="owner" [(ngModel)]="filters.fields.owner" />
    <input id="since" type="date" [(ngModel)]="filters.fields.since" />
    <app-status [issues]="filters.issues()" />
  `,
})
class ModelFilters {
  readonly filters = routeForm(injectRoute(orders));
}

const search = typedUrl('?q&page.int=1&open.boolean&tags.array&dialog');

@Component({
  template: `
    <button id="dialog" (click)="route.query.dialog.set('new')">New</button>
    <button id="next" (click)="route.query.page.set(2)">Next</button>
    <output>{{ found.value() }}</output>
  `,
})
class Results {
  readonly route = injectRoute(search);
  readonly selected = selectValues(this.route, ['q', 'page', 'open', 'tags']);
  readonly found = httpResource<string>(() => ({ url: '/api/orders', params: this.selected() }));
}

startApp(
  provideHttpClient(),
  provideRouter([
    { path: 'signal', component: SignalFilters },
    { path: 'reactive', component: ReactiveFilters },
    { path: 'ng-model', component: ModelFilters },
    { path: 'results', component: Results },
  ]),
);
