import type { Navigation, NavigationBehaviorOptions } from '@angular/router';
import { isAtLeast } from './is-at-least';

/** The key in `history.state`. */
export const HIDDEN_URL = 'urlAstHiddenUrl';

/** What `history.state` needs so that Back finds the URL behind a `browserUrl`. The router sees to that since 21.2.10. */
export function hiddenUrlState(url: string): NavigationBehaviorOptions['state'] {
  return isAtLeast(21, 2, 10) ? undefined : { [HIDDEN_URL]: url };
}

/** The URL that `hiddenUrlState` put in the history entry that a navigation restores. */
export function restoredHiddenUrl(navigation: Navigation | null): string | undefined {
  return navigation?.extras.state?.[HIDDEN_URL] as string | undefined;
}
