import type { ActivatedRouteSnapshot } from '@angular/router';

/** The segment that each `:name` of a route's own `path` took. Unlike `params`, no matrix parameter can change it. */
export function plainParams({ routeConfig, url }: ActivatedRouteSnapshot): Map<string, string> {
  const parts = routeConfig?.path?.split('/') ?? [];
  const wildcard = parts.indexOf('**');
  const params = new Map<string, string>();
  parts.forEach((part, index) => {
    const segment = url.at(wildcard >= 0 && index > wildcard ? index - parts.length : index);
    if (part.startsWith(':') && segment) params.set(part.slice(1), segment.path);
  });
  return params;
}
