import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { injectRoute, LinkPipe } from 'url-ast-angular';
import * as urls from '../app.urls';
import { NotFound } from '../pages/not-found';
import { findProduct } from './catalog';
import { ProductPicture } from './product-picture';

/** One product, read from a path value that is a number already. */
@Component({
  selector: 'app-product-page',
  imports: [LinkPipe, NotFound, ProductPicture, RouterLink, RouterLinkActive, RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (item(); as item) {
      <article class="halves">
        <app-product-picture [product]="item" />
        <div>
          <h1>{{ item.name }}</h1>
          <p class="price">€{{ item.price }}</p>
          <p>
            From the
            <a [routerLink]="urls.collection | link: { name: item.collection }">{{ item.collection }} collection</a>,
            added on {{ item.added }}.
          </p>
          <p class="muted">The id is the {{ typeof id() }} {{ id() }}.</p>
          <nav class="pills" aria-label="Product">
            <a [routerLink]="urls.reviews | link: { id: id() }" routerLinkActive ariaCurrentWhenActive="page"
              >Reviews</a
            >
            <a [routerLink]="urls.product | link: { id: id() + 1 }">Next product</a>
          </nav>
          <router-outlet />
        </div>
      </article>
    } @else {
      <app-not-found />
    }
  `,
})
export class ProductPage {
  protected readonly urls = urls;
  protected readonly id = injectRoute(urls.product).params.id;
  protected readonly item = computed(() => findProduct(this.id()));
}
