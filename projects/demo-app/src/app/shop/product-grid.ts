import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectLink } from 'url-ast-angular';
import { product } from '../app.urls';
import { Price } from '../shared/price';
import type { Product } from './catalog';
import { ProductPicture } from './product-picture';

/** Products as cards that link to their pages. */
@Component({
  selector: 'app-product-grid',
  imports: [Price, ProductPicture, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ul class="grid">
      @for (item of items(); track item.id) {
        <li>
          <a class="card" [routerLink]="toProduct({ id: item.id, slug: item.slug })">
            <app-product-picture [product]="item" />
            <strong>{{ item.name }}</strong>
            <span>
              <app-price [euros]="item.price" />
              @for (tag of item.tags; track tag) {
                <small class="tag">{{ tag }}</small>
              }
            </span>
          </a>
        </li>
      } @empty {
        <li class="empty">No products match. Try fewer words or wider filters.</li>
      }
    </ul>
  `,
})
export class ProductGrid {
  readonly items = input.required<readonly Product[]>();
  protected readonly toProduct = injectLink(product);
}
