import type { Location } from '@angular/common';

/**
 * The router replaces the history entry where the new URL is the current one. It leaves the current fragment out of that
 * test, so to remove one never adds an entry. This has it count, until the running code is done.
 */
export function countFragment(location: Location): void {
  if (Object.hasOwn(location, 'isCurrentPathEqualTo') || !location.path(true).includes('#')) return;
  location.isCurrentPathEqualTo = (path) => location.path(true) === location.normalize(path);
  queueMicrotask(() => Reflect.deleteProperty(location, 'isCurrentPathEqualTo'));
}
