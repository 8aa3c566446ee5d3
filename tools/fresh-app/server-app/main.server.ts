import { Component, type ApplicationRef } from '@angular/core';
import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser';
import { provideServerRendering } from '@angular/platform-server';
import { provideRouter, RouterOutlet } from '@angular/router';
import { toRoute } from 'url-ast-angular';
import { product } from './urls';

@Component({ template: 'Not found' })
class NotFound {}

@Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })
class App {}

const routes = [
  toRoute(product, { loadComponent: () => import('./product-page') }),
  { path: '**', component: NotFound },
];

/** Starts the app for one page. */
export default function bootstrap(context: BootstrapContext): Promise<ApplicationRef> {
  return bootstrapApplication(App, { providers: [provideRouter(routes), provideServerRendering()] }, context);
}
