export * from 'url-ast-angular/core';

export {
  provideValidatedRoutes,
  type UrlFallback,
  type ValidatedRoutesConfig,
  type ValidateUrlOptions,
} from './src/guard/config';
export {
  RouteParamValidators,
  type ParamType,
  type ParamTypes,
  type ParamValidator,
  type ParamValidators,
} from './src/guard/param-validators';
export { validateUrl } from './src/guard/validate-url';
export {
  createValidatedRoutes,
  type ValidatedRoute,
  type ValidatedRouteData,
  type ValidatedRoutes,
} from './src/guard/validated-routes';
export { ValidatedRoutesModule } from './src/guard/validated-routes-module';
export { LinkPipe } from './src/link/link-pipe';
export { typedUrl, type StatedFields, type TypedUrl } from './src/matcher/typed-url';
export { markNotFound } from './src/platform/mark-not-found';
export { provideTolerantUrls } from './src/platform/tolerant-urls';
export { toRoute, type ToRouteOptions } from './src/route/to-route';
export { routeData, routeParam, routeQueryParam, type RouteKeyOptions } from './src/signals/by-key';
export { fragment } from './src/signals/fragment';
export { injectMatch } from './src/signals/inject-match';
export { injectRoute } from './src/signals/inject-route';
export { params } from './src/signals/params';
export {
  queryParams,
  type QueryParamsOptions,
  type QueryParamsRef,
  type QueryParamsValidator,
  type QueryParamsWithSchemaOptions,
} from './src/signals/query-params';
export type { HistoryOptions, InjectRouteOptions, RouteSignals, ValuesIn } from './src/signals/route-types';
export type { RouteSignalOptions } from './src/signals/signal-options';
export { getTypedParams, typedParams, type TypedParamMap } from './src/signals/typed-params';
export { url, type UrlOptions } from './src/signals/url';
export type { InjectorOptions } from './src/state/follow';
