import { Location } from '@angular/common';
import type { Router, UrlTree } from '@angular/router';

/** The tree of a URL that the router has serialized. Some serializers add a trailing slash, and would read it as a segment. */
export function readBack(router: Router, url: string): UrlTree {
  const bare = router.parseUrl(Location.stripTrailingSlash(url));
  return router.serializeUrl(bare) === url ? bare : router.parseUrl(url);
}
