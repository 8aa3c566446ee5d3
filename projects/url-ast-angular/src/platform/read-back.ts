import { Location } from '@angular/common';
import type { Router, UrlTree } from '@angular/router';

/** The tree of a URL that the router has serialized. Some serializers add a trailing slash, and would read it as a segment. */
export function readBack(router: Router, url: string): UrlTree {
  const stripped = Location.stripTrailingSlash(url);
  const bare = router.parseUrl(stripped);
  return stripped === url || router.serializeUrl(bare) === url ? bare : router.parseUrl(url);
}
