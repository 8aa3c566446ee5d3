import type { NavigationBehaviorOptions, UrlTree } from '@angular/router';

/**
 * By the `extras` of a navigation, the URL that the address bar shows in place of that page's own. Unlike a `browserUrl`,
 * it is all that history knows, so Back and reload ask for that URL again.
 */
export const keptUrls = /* @__PURE__ */ new WeakMap<NavigationBehaviorOptions, UrlTree>();
