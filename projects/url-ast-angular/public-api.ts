// The core's public names, listed so that its private ones stay out.
export {
  absoluteHref,
  Analyze,
  codec,
  intBetween,
  json,
  listOf,
  localDate,
  pairs,
  parseAndAnalyze,
  parseTemplate,
  repairUrl,
  repeated,
  rounded,
  TypeValidator,
  UrlError,
  urlTemplate,
  type AnalyzeAst,
  type CheckedTemplate,
  type CheckedTypes,
  type CheckOptions,
  type Codec,
  type DisplayOptions,
  type EntryValue,
  type FieldsOf,
  type FieldValues,
  type HrefArguments,
  type HrefValuesOf,
  type PathWords,
  type Span,
  type StandardSchema,
  type TemplateAst,
  type TemplateNode,
  type TemplateOptions,
  type Token,
  type TokenKind,
  type TypedUrlConfig,
  type TypeEntry,
  type UrlErrorCode,
  type UrlField,
  type UrlIssue,
  type UrlPart,
  type UrlTemplate,
  type ValuesOf,
  type WordTable,
  type WritableValue,
} from 'url-ast-angular/core';

export type { FormValues, RouteForm } from './src/forms/form-types';
export { routeForm } from './src/forms/route-form';
export { provideValidatedRoutes, type ValidatedRoutesConfig } from './src/guard/config';
export type { UrlFallback, ValidateUrlOptions } from './src/reading/guard-options';
export { validateUrl } from './src/guard/validate-url';
export { CommandsPipe } from './src/link/commands-pipe';
export { injectAbsoluteUrl, type InjectAbsoluteUrlOptions } from './src/link/inject-absolute-url';
export { injectLink } from './src/link/inject-link';
export { LinkPipe } from './src/link/link-pipe';
export type { InjectLinkOptions, UrlLink } from './src/link/link-types';
export { toCommands } from './src/link/to-commands';
export { canonicalRedirect } from './src/rewrite/canonical-redirect';
export { injectSwitch } from './src/rewrite/inject-switch';
export { translated } from './src/rewrite/translated';
export { provideRetainedKeys } from './src/retained/retained-keys';
export type { RouterPathWords } from './src/reading/router-words';
export type { StatedFields, TypedUrl, TypedUrlOptions } from './src/reading/typed-url';
export type { HistoryOptions, PatchOptions } from './src/reading/write-options';
export type { InjectorOptions } from './src/platform/injector';
export { markNotFound } from './src/platform/mark-not-found';
export { provideTypedUrls, type TypedUrlsOptions } from './src/provider/provide-typed-urls';
export { typedUrl } from './src/route/declare';
export { notFound, type NotFoundOptions } from './src/route/not-found';
export { routePath } from './src/route/route-path';
export type { ToRedirectOptions } from './src/route/redirect-types';
export { toRedirect } from './src/route/to-redirect';
export { toRoute, type ToRouteOptions } from './src/route/to-route';
export { injectMatch } from './src/signals/inject-match';
export { injectRoute } from './src/signals/inject-route';
export type { InjectRouteOptions, OptionalRouteSignals, RouteSignals, ValuesIn } from './src/signals/route-types';
export type { OptionalRouteListSignals, RouteListSignals } from './src/signals/list-types';
export { selectValues } from './src/signals/select-values';
export { isUrlWrite } from './src/writer/is-url-write';

// The APIs of the five libraries that this one replaces. `Analyze`, above, is url-ast's.
export {
  routeData,
  routeParam,
  routeQueryParam,
  type RouteDataOptions,
  type RouteKeyOptions,
} from './src/compat/by-key';
export { fragment, type FragmentOptions } from './src/compat/fragment';
export {
  RouteParamValidators,
  type ParamType,
  type ParamTypes,
  type ParamValidator,
  type ParamValidators,
} from './src/compat/param-validators';
export { params, type ParamsOptions } from './src/compat/params';
export {
  queryParams,
  type QueryParamsOptions,
  type QueryParamsRef,
  type QueryParamsValidator,
  type QueryParamsWithSchemaOptions,
} from './src/compat/query-params';
export type { RouteSignalOptions } from './src/compat/signal-options';
export { title, type TitleOptions } from './src/compat/title';
export { getTypedParams, typedParams, type TypedParamMap } from './src/compat/typed-params';
export { url, type UrlOptions } from './src/compat/url';
export type { ValidatedRoute, ValidatedRouteData, ValidatedRoutes } from './src/compat/validated-route';
export { createValidatedRoutes } from './src/compat/validated-routes';
export { ValidatedRoutesModule } from './src/compat/validated-routes-module';
