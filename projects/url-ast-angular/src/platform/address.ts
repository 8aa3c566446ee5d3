import type { Location, LocationStrategy } from '@angular/common';

/** The app's URL in the address bar. `Location` alone would strip a last `/index.html` from the fragment. */
export function addressOf(location: Location, strategy: LocationStrategy): string {
  const address = location.path(true);
  const [fragment] = /#.*\/index.html$/.exec(strategy.path(true)) ?? [];
  return fragment ? address.replace(/#.*/, () => fragment) : address;
}
