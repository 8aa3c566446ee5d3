import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { injectLink, injectRoute } from 'url-ast-angular';
import { collection, product, reviews } from '../app.urls';
import { Price } from '../shared/price';
import { ShareLink } from '../shared/share-link';
import { findProduct, type Product } from './catalog';
import { ProductPicture } from './product-picture';

/** One product, which its route's resolver has found. */
@Component({
  selector: 'app-product-page',
  imports: [Price, ProductPicture, RouterLink, RouterLinkActive, RouterOutlet, ShareLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <article class="halves product">
      <app-product-picture [product]="item()" />
      <div>
        <h1>{{ item().name }}</h1>
        <p class="price"><app-price [euros]="item().price" /></p>
        <p>
          From the
          <a [routerLink]="toCollection({ name: item().collection })">{{ item().collection }} collection</a>, added on
          {{ item().added }}.
        </p>
        <p class="muted">The id is the {{ typeof id() }} {{ id() }}.</p>
        <nav class="pills" aria-label="Product">
          <a [routerLink]="toReviews()" routerLinkActive ariaCurrentWhenActive="page">Reviews</a>
          @if (next(); as next) {
            <a [routerLink]="toProduct({ id: next.id, slug: next.slug })">Next product</a>
          }
        </nav>
        <router-outlet />
        <app-share-link />
      </div>
    </article>
  `,
})
export class ProductPage {
  readonly item = input.required<Product>();
  protected readonly toCollection = injectLink(collection);
  protected readonly toProduct = injectLink(product);
  protected readonly toReviews = injectLink(reviews, { from: product });

  protected readonly id = injectRoute(product).params.id;
  protected readonly next = computed(() => findProduct(this.id() + 1));
}
