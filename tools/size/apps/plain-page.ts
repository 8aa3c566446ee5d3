import { Component, inject } from '@angular/core';
import { ActivatedRoute, RouterLink } from '@angular/router';

/** The lazy page, on the router alone. */
@Component({
  imports: [RouterLink],
  template: `
    <input [value]="query['q']" />
    <a [routerLink]="[]" [queryParams]="{ page: +query['page'] + 1 }">Next</a>
    <a [routerLink]="['/shop', 'desks']">Desks</a>
  `,
})
export default class PlainPage {
  readonly query = inject(ActivatedRoute).snapshot.queryParams;
}
