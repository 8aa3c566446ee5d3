// The README's first example is appended to this file, and starts the app.
import { NgModule } from '@angular/core';
import { ValidatedRoutesModule } from 'url-ast-angular';

/** An NgModule as ngx-validated-routes' users have one, to show that the compiler takes `forRoot` from the packed types. */
@NgModule({ imports: [ValidatedRoutesModule.forRoot({ fallback: '/404' })] })
export class AppRoutingModule {}
