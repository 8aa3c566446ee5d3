import { computed, Injectable } from '@angular/core';
import { injectMatch, typedUrl } from 'url-ast-angular';

export const product = typedUrl('product/:id.int');

@Injectable({ providedIn: 'root' })
export class Breadcrumb {
  private readonly match = injectMatch(product);
  readonly productId = computed(() => this.match()?.id);
}
