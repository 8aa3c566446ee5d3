import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectLink, markNotFound } from 'url-ast-angular';
import { products } from '../app.urls';

/** The 404 page. On the server it also sets the status. */
@Component({
  selector: 'app-not-found',
  imports: [RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <section class="lost">
      <p class="price">404</p>
      <h1>Page not found</h1>
      <p>Nothing lives at this address. <a [routerLink]="toShop({ category: 'all' })">Go to the shop</a>.</p>
    </section>
  `,
})
export class NotFound {
  protected readonly toShop = injectLink(products);

  constructor() {
    markNotFound();
  }
}
