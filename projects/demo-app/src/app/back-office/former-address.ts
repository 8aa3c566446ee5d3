import type { RedirectFunction } from '@angular/router';
import { backOffice, oldBackOffice } from '../app.urls';

/**
 * Leads from the back office's former address to its present one. It passes the query on as text, so that the page can
 * tell the visitor of a bad value. `toRedirect` would read that as absent.
 */
export const toPresentAddress: RedirectFunction = (route) => {
  const { status, search, ...otherKeys } = route.queryParams as Record<string, unknown>;
  const renamed = Object.entries({ tab: status, q: search }).filter(([, text]) => text !== undefined);
  const target = backOffice.urlTree({ org: oldBackOffice.read(route).org });
  target.queryParams = { ...Object.fromEntries(renamed), ...otherKeys };
  target.fragment = route.fragment;
  return target;
};
