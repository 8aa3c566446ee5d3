import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectLink, type ValuesOf } from 'url-ast-angular';
import { collection } from '../app.urls';
import { PRODUCTS } from './catalog';
import { COLLECTIONS } from './facets';
import { ProductGrid } from './product-grid';

/** A prerendered page, which gets its path value as an input. */
@Component({
  selector: 'app-collection',
  imports: [ProductGrid, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h1>The {{ name() }} collection</h1>
    <nav class="pills" aria-label="Collections">
      @for (other of collections; track other) {
        <a [routerLink]="toCollection({ name: other })" [attr.aria-current]="other === name() ? 'page' : null">{{
          other
        }}</a>
      }
    </nav>
    <app-product-grid [items]="items()" />
  `,
})
export class Collection {
  readonly name = input.required<ValuesOf<typeof collection>['name']>();
  protected readonly toCollection = injectLink(collection);
  protected readonly collections = COLLECTIONS;
  protected readonly items = computed(() => PRODUCTS.filter((item) => item.collection === this.name()));
}
