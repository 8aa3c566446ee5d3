import type { ModuleWithProviders } from '@angular/core';
import { RouterModule } from '@angular/router';
import { provideValidatedRoutes, type ValidatedRoutesConfig } from '../guard/config';

/**
 * `provideValidatedRoutes` for NgModule apps. It rides on `RouterModule`, as `RouterModule.forRoot` does: a module of
 * its own would be declared at import, in every app.
 */
export class ValidatedRoutesModule {
  /** Sets the app's defaults for the guard. */
  static forRoot(config?: ValidatedRoutesConfig): ModuleWithProviders<RouterModule> {
    return { ngModule: RouterModule, providers: [provideValidatedRoutes(config)] };
  }
}
