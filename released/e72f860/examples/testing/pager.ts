// pager.ts
import { Component } from '@angular/core';
import { injectRoute, intBetween, typedUrl } from 'url-ast-angular';

export const products = typedUrl('shop/:category?page=1', { page: intBetween(1, 9999) });

@Component({ template: 'Page {{ page() }}' })
export class Pager {
  readonly page = injectRoute(products).query.page;
}
