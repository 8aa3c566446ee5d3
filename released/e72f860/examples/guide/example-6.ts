import { Component } from '@angular/core';
import { RouterLink, type Routes } from '@angular/router';
import { injectLink, injectRoute, toRoute, typedUrl } from 'url-ast-angular';

export const lang = typedUrl(':lang.enum[en,de]=en');
export const product = lang.child('product/:id.int');

@Component({
  imports: [RouterLink],
  template: `
    <h1>{{ route.params.lang() === 'de' ? 'Lampe' : 'Lamp' }} {{ route.params.id() }}</h1>
    <a [routerLink]="toProduct({ id: 8 })">Lamp 8, in the current language</a>
    <a [routerLink]="toThisPage({ lang: 'de' })">This page in German</a>
  `,
})
export class ProductPage {
  readonly route = injectRoute(product);
  readonly toProduct = injectLink(product, { from: lang }); // keeps lang
  readonly toThisPage = injectLink(product, { from: product }); // keeps lang and id
}

export const routes: Routes = [toRoute(lang, { children: [toRoute(product, { component: ProductPage })] })];

product.href({ id: 7 }); // => '/product/7'
product.href({ lang: 'de', id: 7 }); // => '/de/product/7'
