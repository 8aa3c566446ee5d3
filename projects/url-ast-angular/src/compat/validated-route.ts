import type { Data, Route } from '@angular/router';
import type { ParamValidators } from './param-validators';

/** Route data that may hold validators, in either spelling. */
export interface ValidatedRouteData extends Data {
  /** A validator for each `:param` of the route. */
  paramValidators?: ParamValidators;
  /** Another name for `paramValidators`. */
  paramTypes?: ParamValidators;
}

/** A `Route` whose data may hold validators. */
export interface ValidatedRoute extends Route {
  /** The route's data. */
  data?: ValidatedRouteData;
  /** Its children, which may hold validators too. */
  children?: ValidatedRoutes;
}

/** A list of `ValidatedRoute`. */
export type ValidatedRoutes = ValidatedRoute[];

/** A route's own validators. A snapshot's `data` would bring in its parent's. */
export function validatorsOf(route: ValidatedRoute | null): ParamValidators {
  return { ...route?.data?.paramTypes, ...route?.data?.paramValidators };
}
