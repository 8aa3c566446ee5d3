import { Component, type ApplicationRef } from '@angular/core';
import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser';
import { provideRouter, RouterOutlet } from '@angular/router';
import { provideRetainedKeys, provideTypedUrls } from 'url-ast-angular';
import { routes } from './routes';
import { provideServer } from './server-providers';

@Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })
class App {}

/** Starts the app for one page. */
export default function bootstrap(context: BootstrapContext): Promise<ApplicationRef> {
  const providers = [provideRouter(routes), provideTypedUrls(), provideRetainedKeys(['tenant']), provideServer()];
  return bootstrapApplication(App, { providers }, context);
}
