import { provideHttpClient, withFetch } from '@angular/common/http';
import { provideBrowserGlobalErrorListeners, type ApplicationConfig } from '@angular/core';
import { provideClientHydration, withEventReplay } from '@angular/platform-browser';
import { provideRouter, withComponentInputBinding, withInMemoryScrolling } from '@angular/router';
import { provideRetainedKeys, provideTypedUrls, provideValidatedRoutes } from 'url-ast-angular';
import { routes } from './app.routes';
import { provideArrival } from './shell/arrival';

/** The providers that the browser and the server share. */
export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideClientHydration(withEventReplay()),
    provideHttpClient(withFetch()),
    provideRouter(routes, withComponentInputBinding(), withInMemoryScrolling()),
    provideArrival(),
    provideValidatedRoutes({ fallback: '/404' }),
    provideRetainedKeys(['currency']),
    // The demo has no named outlets, so parentheses in an address are plain text.
    provideTypedUrls({ outlets: [] }),
  ],
};
