import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Product } from './catalog';

const OUTLINES: Record<Product['category'], string> = {
  lamps: 'M48 14h24l12 30H36zM58 44h4v26h-4zM46 70h28v5H46z',
  chairs: 'M42 12h36v26H42zM44 38h4v8h-4zM72 38h4v8h-4zM38 46h44v7H38zM41 53h5v23h-5zM74 53h5v23h-5z',
  tables: 'M20 32h80v8H20zM30 40h6l-5 34h-4zM84 40h6l3 34h-4zM34 50h52v3H34z',
  vases: 'M51 14h18c-4 12-3 16 4 24c12 14 4 30-3 38H50c-7-8-15-24-3-38c7-8 8-12 4-24z',
  rugs: 'M36 28h48l20 38H16zM60 36L42 47l18 12l18-12z',
};

/** A drawing of a product, in its colour. */
@Component({
  selector: 'app-product-picture',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <svg viewBox="0 0 120 88" aria-hidden="true" [attr.fill]="product().color">
      <rect width="120" height="88" opacity=".14" />
      <path fill-rule="evenodd" [attr.d]="outlines[product().category]" />
    </svg>
  `,
})
export class ProductPicture {
  readonly product = input.required<Product>();
  protected readonly outlines = OUTLINES;
}
