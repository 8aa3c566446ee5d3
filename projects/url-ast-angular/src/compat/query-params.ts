import { computed, untracked, type Signal } from '@angular/core';
import type { Params } from '@angular/router';
import { UrlError, type StandardSchema, type UrlField } from 'url-ast-angular/core';
import { patternOf, quote } from '../core';
import type { TypedUrl } from '../reading/typed-url';
import { ownerOf } from '../platform/injector';
import { noteUse } from '../query/active-templates';
import type { ValuesIn } from '../signals/route-types';
import { followRouteOrStub, stubOf } from './route-or-stub';
import { declaredOn, withDeclared } from './route-values';
import type { RouteSignalOptions } from './signal-options';

/** A schema for the whole query: anything with a `parse` that throws over bad data, or a Standard Schema. */
export type QueryParamsValidator<T> = { parse(data: unknown): T } | StandardSchema<T>;

/** The options of `queryParams`. */
export type QueryParamsOptions<T = Params> = RouteSignalOptions<T>;

/** The options of `queryParams` with a schema. */
export interface QueryParamsWithSchemaOptions<T = Params> extends RouteSignalOptions<T> {
  /** Gets the query once per change: cast on a typed route, but with the text of any value that failed its cast. */
  readonly schema: QueryParamsValidator<T>;
}

/** A query as its schema judged it. */
export interface QueryParamsRef<T> {
  /** The schema's output. While the query is invalid, reading it throws `error()`. */
  readonly value: Signal<T>;
  /** Whether the schema accepts the query. */
  readonly isValid: Signal<boolean>;
  /** What the schema threw, or `null`. */
  readonly error: Signal<unknown>;
}

/**
 * The query keys that a template declares, checked by a schema.
 * @example
 * readonly query = queryParams(search, { schema: z.object({ q: z.string().min(2) }) });
 * readonly results = computed(() => (this.query.isValid() ? find(this.query.value().q) : []));
 */
export function queryParams<Fields extends UrlField, T>(
  url: TypedUrl<Fields>,
  options: QueryParamsWithSchemaOptions<T>,
): QueryParamsRef<T>;
/** The query keys that a template declares, cast, with their defaults. */
export function queryParams<Fields extends UrlField>(
  url: TypedUrl<Fields>,
  options?: NoInfer<QueryParamsOptions<ValuesIn<Fields, 'query'>>>,
): Signal<ValuesIn<Fields, 'query'>>;
/** The whole query, checked by a schema. It recovers on the next valid URL. */
export function queryParams<T>(options: QueryParamsWithSchemaOptions<T>): QueryParamsRef<T>;
/** The whole query. A repeated key is an array. On a typed route, declared keys are cast and have their defaults. */
export function queryParams<T extends object = Params>(options?: QueryParamsOptions<T>): Signal<T>;
export function queryParams(...args: unknown[]): Signal<unknown> | QueryParamsRef<unknown> {
  const pattern = typeof args[0] === 'function' ? patternOf(args[0] as TypedUrl) : undefined;
  const options = (args[pattern ? 1 : 0] ?? {}) as Partial<QueryParamsWithSchemaOptions<unknown>>;
  const { schema } = options;
  const injector = ownerOf(options, queryParams);
  const route = followRouteOrStub(injector);
  if (pattern && !stubOf(injector)) noteUse(pattern, injector);
  const query = withDeclared(
    () => (pattern ? {} : route().queryParams),
    declaredOn(route, 'query', pattern),
    schema && (({ refusedText, value }) => refusedText() ?? value()),
  );
  if (!schema) return computed(query, options);

  const verdict = computed(() => {
    // A copy, in case the schema changes what it is given.
    const data = { ...query() };
    try {
      return { isValid: true, value: untracked(() => validate(schema, data)), error: null };
    } catch (error) {
      return { isValid: false, error };
    }
  });
  return {
    value: computed(() => {
      if (!verdict().isValid) throw verdict().error;
      return verdict().value;
    }, options),
    isValid: computed(() => verdict().isValid),
    error: computed(() => verdict().error),
  };
}

function validate(schema: QueryParamsValidator<unknown>, data: unknown): unknown {
  if ('parse' in schema) return schema.parse(data);
  const result = schema['~standard'].validate(data);
  if ('then' in result) {
    result.catch(() => undefined);
    throw new UrlError('E_ASYNC_SCHEMA', 'The schema is asynchronous.');
  }
  if (!result.issues) return result.value;
  const error = new UrlError('E_INVALID_VALUE', `Invalid query value: ${quote(String(result.issues[0]?.message))}.`);
  throw Object.assign(error, { issues: result.issues });
}
