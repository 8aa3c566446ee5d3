// Built into each fresh app, to show that the compiler takes `forRoot` from the packed types.
import { NgModule } from '@angular/core';
import { ValidatedRoutesModule } from 'url-ast-angular';

/** An NgModule as ngx-validated-routes' users have one. */
@NgModule({ imports: [ValidatedRoutesModule.forRoot({ fallback: '/404' })] })
export class AppRoutingModule {}
