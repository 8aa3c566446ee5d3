// The root component has an `injectLink` too.
import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouterLink, RouterOutlet } from '@angular/router';
import { injectLink, provideTypedUrls, toRoute } from 'url-ast-angular';
import { products } from './urls';

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet],
  template: `<a [routerLink]="toList({ category: 'lamps' })">Lamps</a><router-outlet />`,
})
class Shell {
  readonly toList = injectLink(products);
}

const routes = [toRoute(products, { loadComponent: () => import('./typed-page') })];
void bootstrapApplication(Shell, { providers: [provideRouter(routes), provideTypedUrls()] });
