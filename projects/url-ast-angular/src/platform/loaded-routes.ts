// The one place that knows of the router's private `_loadedRoutes`. No public API shows a lazy table once it is loaded.
// Should the router rename it, the library no longer sees into such a table, where a path is then not tidied.
import type { Route, Routes } from '@angular/router';

const LOADED = '_loadedRoutes';

/** The children of a route. A lazy one has none until they are loaded. */
export function childrenOf(route: Route): Routes | undefined {
  return route.children ?? (route as { [LOADED]?: Routes })[LOADED];
}

/**
 * Calls back with a lazy route's table between its loading and its first use, at which no event comes.
 * @returns A function that stops the wait.
 */
export function onLoad(route: Route, callback: (table: Routes) => void): () => void {
  const stop = (): void => void (childrenOf(route) ?? Reflect.deleteProperty(route, LOADED));
  const set = (table: Routes): void => {
    Reflect.deleteProperty(route, LOADED);
    Object.assign(route, { [LOADED]: table });
    callback(table);
  };
  Reflect.defineProperty(route, LOADED, { set, configurable: true });
  return stop;
}
