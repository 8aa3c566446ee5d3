import { httpResource } from '@angular/common/http';
import { Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectLink, injectRoute, intBetween, selectValues, typedUrl } from 'url-ast-angular';

const paging = typedUrl(
  '?page=1&sort.enum[name,date]=name',
  { page: intBetween(1, 9999) },
  { reset: { page: ['sort'] } },
);

@Component({
  selector: 'app-table',
  imports: [RouterLink],
  template: `
    <a [routerLink]="toTable({ sort: 'date' })">Sort by date</a>
    @for (row of rows.value(); track row.id) {
      <p>{{ row.name }}</p>
    }
    @if (route.query.page() > 1) {
      <a [routerLink]="toTable({ page: route.query.page() - 1 })">Previous</a>
    }
    <a [routerLink]="toTable({ page: route.query.page() + 1 })">Next</a>
  `,
})
export class PagedTable {
  readonly source = input.required<string>();
  readonly prefix = input.required<string>();
  readonly route = injectRoute(paging, { prefix: this.prefix });
  readonly toTable = injectLink(paging, { prefix: this.prefix });

  private readonly selected = selectValues(this.route, ['page', 'sort']);
  readonly rows = httpResource<{ id: number; name: string }[]>(() => ({ url: this.source(), params: this.selected() }));
}

@Component({
  imports: [PagedTable],
  template: `
    <app-table source="/api/orders" prefix="orders." />
    <app-table source="/api/users" prefix="users." />
  `,
})
export class Dashboard {}
