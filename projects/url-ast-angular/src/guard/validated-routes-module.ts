import type { ModuleWithProviders } from '@angular/core';
import * as router from '@angular/router';
import { provideValidatedRoutes, type ValidatedRoutesConfig } from './config';

/**
 * `provideValidatedRoutes` for NgModule apps. It rides on `RouterModule`, as `RouterModule.forRoot` does: a module of
 * its own would be declared at import, in every app.
 */
export class ValidatedRoutesModule {
  /** Sets the app's defaults for the guard. */
  static forRoot(config?: ValidatedRoutesConfig): ModuleWithProviders<router.RouterModule> {
    return { ngModule: router.RouterModule, providers: [provideValidatedRoutes(config)] };
  }
}
