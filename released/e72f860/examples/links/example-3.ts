import { Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { LinkPipe } from 'url-ast-angular';
import { product } from './menu';

@Component({
  imports: [LinkPipe, RouterLink],
  template: `<a [routerLink]="product | link: { lang: 'en', id: 7 }">Lamp</a>`,
})
export class Footer {
  readonly product = product;
}

product.href({ lang: 'en', id: 7 }); // => '/en/product/7'
