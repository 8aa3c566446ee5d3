import { NgModule, type ModuleWithProviders } from '@angular/core';
import { GUARD_CONFIG, type ValidatedRoutesConfig } from './config';

/** `provideValidatedRoutes` for NgModule apps. */
@NgModule()
export class ValidatedRoutesModule {
  /** Sets the app's defaults for the guard. */
  static forRoot(config: ValidatedRoutesConfig = {}): ModuleWithProviders<ValidatedRoutesModule> {
    return { ngModule: ValidatedRoutesModule, providers: [{ provide: GUARD_CONFIG, useValue: config }] };
  }
}
