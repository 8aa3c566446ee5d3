import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { LinkPipe, markNotFound } from 'url-ast-angular';
import { products } from '../app.urls';

/** The 404 page. On the server it also sets the status. */
@Component({
  selector: 'app-not-found',
  imports: [LinkPipe, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <section class="lost">
      <p class="price">404</p>
      <h1>Page not found</h1>
      <p>Nothing lives at this address. <a [routerLink]="products | link: { category: 'all' }">Go to the shop</a>.</p>
    </section>
  `,
})
export class NotFound {
  protected readonly products = products;

  constructor() {
    markNotFound();
  }
}
