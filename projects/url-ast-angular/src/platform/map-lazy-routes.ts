import type { Route, Routes } from '@angular/router';
import { firstValueFrom, isObservable } from 'rxjs';

type LoadChildren = NonNullable<Route['loadChildren']>;

/** A `loadChildren` whose routes pass through a function. Those of an `NgModule` are out of reach, and stay. */
export function mapLazyRoutes(load: LoadChildren, map: (routes: Routes) => Routes): LoadChildren {
  return async () => {
    const result: unknown = load();
    const loaded: unknown = await (isObservable(result) ? firstValueFrom(result) : result);
    const routesOrModule = (loaded as { default?: unknown }).default ?? loaded;
    return Array.isArray(routesOrModule) ? map(routesOrModule as Routes) : (loaded as Routes);
  };
}
