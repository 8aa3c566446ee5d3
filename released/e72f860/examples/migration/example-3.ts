import { NgModule } from '@angular/core';
import { RouterModule } from '@angular/router';
import { createValidatedRoutes, RouteParamValidators, ValidatedRoutesModule } from 'url-ast-angular';

const routes = createValidatedRoutes([
  { path: 'team/:teamId', children: [], data: { paramValidators: { teamId: RouteParamValidators.positiveNumber } } },
]);

@NgModule({
  imports: [ValidatedRoutesModule.forRoot({ fallback: '/404', requireValidators: true }), RouterModule.forRoot(routes)],
})
export class AppRoutingModule {}
