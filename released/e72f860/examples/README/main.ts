// main.ts
import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouterLink, RouterOutlet } from '@angular/router';
import { injectLink, injectRoute, toRoute, typedUrl } from 'url-ast-angular';

const product = typedUrl('product/:id.int?count.int=1');

@Component({
  imports: [RouterLink],
  template: `
    <h1>Product {{ route.params.id() }}, {{ route.query.count() }} in the basket</h1>
    <button (click)="route.query.count.set(route.query.count() + 1)">Add one</button>
    <a [routerLink]="toProduct({ id: route.params.id() + 1 })">Next product</a>
  `,
})
class ProductPage {
  readonly route = injectRoute(product); // params.id is a Signal<number>, query.count a WritableSignal<number>
  readonly toProduct = injectLink(product); // a missing, misspelled or mistyped value does not compile
}

@Component({ template: 'Not found. Try /product/42' })
class NotFound {}

@Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })
class App {}

const routes = [toRoute(product, { component: ProductPage }), { path: '**', component: NotFound }];
bootstrapApplication(App, { providers: [provideRouter(routes)] });
