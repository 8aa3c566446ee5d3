// Only `typedUrl`, `toRoute` and the provider are used at the start.
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { provideTypedUrls, toRoute } from 'url-ast-angular';
import { Shell } from './shell';
import { products } from './urls';

const routes = [toRoute(products, { loadComponent: () => import('./typed-page') })];
void bootstrapApplication(Shell, { providers: [provideRouter(routes), provideTypedUrls()] });
