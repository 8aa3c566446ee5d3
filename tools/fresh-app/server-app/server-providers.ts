import type { EnvironmentProviders } from '@angular/core';
import { provideServerRendering, withRoutes } from '@angular/ssr';
import { serverRoutes } from './server-routes';

/** The server's providers, since Angular 20. */
export function provideServer(): EnvironmentProviders {
  return provideServerRendering(withRoutes(serverRoutes));
}
