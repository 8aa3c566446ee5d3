// Typed values in a route's `resources`.
import { Component, inject, resource, signal } from '@angular/core';
import { ActivatedRoute, provideRouter, RouterLink, withRouterResources } from '@angular/router';
import { CommandsPipe, injectRoute, toRoute, typedUrl } from 'url-ast-angular';
import { startApp } from './start-app';

const lang = typedUrl(':lang.enum[en,de]=en');
const product = lang.child('product/:id.int?tags.array&q');
const loads = signal<string[]>([]);

/** A loader that notes what it was asked for. */
function load({ params }: { params: unknown }): Promise<string> {
  const text = JSON.stringify(params);
  loads.update((all) => [...all, text]);
  return Promise.resolve(text);
}

@Component({
  imports: [CommandsPipe, RouterLink],
  template: `
    <h1>{{ resources?.['item']?.value() }}</h1>
    <p>{{ loads().join(' ') }}</p>
    <input #q (input)="route.query.q.set(q.value)" />
    <a [routerLink]="product | commands: { lang: 'de', id: 8 }" queryParamsHandling="preserve">Next</a>
  `,
})
class Product {
  readonly product = product;
  readonly loads = loads;
  readonly route = injectRoute(product);
  readonly resources = inject(ActivatedRoute).resources;
}

const productRoute = toRoute(product, {
  component: Product,
  resources: (context) => ({
    item: resource({ params: () => product.read(context).id, loader: load }),
    tags: resource({ params: () => product.read(context).tags, loader: load }),
    lang: resource({ params: () => product.read(context).lang, loader: load }),
  }),
});

startApp(provideRouter([toRoute(lang, { children: [productRoute] })], withRouterResources()));
