import type { Signal, WritableSignal } from '@angular/core';
import type { Data, Params } from '@angular/router';
import { expectTypeOf } from 'expect-type';
import {
  fragment,
  params,
  queryParams,
  routeData,
  routeParam,
  routeQueryParam,
  title,
  type FragmentOptions,
  type ParamsOptions,
  type QueryParamsOptions,
  type QueryParamsRef,
  type QueryParamsWithSchemaOptions,
  type RouteDataOptions,
  type TitleOptions,
} from 'url-ast-angular';

// A string is the fallback, and does not narrow the value to itself.
expectTypeOf(routeQueryParam('sort', 'name')).toEqualTypeOf<Signal<string>>();
expectTypeOf(routeParam('id', 'new')).toEqualTypeOf<Signal<string>>();
expectTypeOf(routeQueryParam<'asc' | 'desc'>('order', 'asc')).toEqualTypeOf<Signal<'asc' | 'desc'>>();
expectTypeOf(routeQueryParam('sort', { fallback: null })).toEqualTypeOf<Signal<string | null>>();
// @ts-expect-error The fallback is not of the stated type.
routeQueryParam<'asc' | 'desc'>('order', 'up');
// @ts-expect-error Only text stands for itself.
routeQueryParam('page', 1);

// With no key, `routeData` gives all the data.
interface Resolved {
  user: string;
}
expectTypeOf(routeData()).toEqualTypeOf<Signal<Data>>();
expectTypeOf(routeData<Resolved>()).toEqualTypeOf<Signal<Resolved>>();
expectTypeOf(routeData<Resolved>({ equal: (a, b) => a.user === b.user })).toEqualTypeOf<Signal<Resolved>>();
expectTypeOf(routeData<number>('count')).toEqualTypeOf<Signal<number>>();

expectTypeOf(title()).toEqualTypeOf<WritableSignal<string>>();
expectTypeOf(fragment({ replaceUrl: false })).toEqualTypeOf<WritableSignal<string | null>>();

// Each type of options can be named with no argument.
declare const options: {
  params: ParamsOptions;
  query: QueryParamsOptions;
  withSchema: QueryParamsWithSchemaOptions;
  data: RouteDataOptions;
  fragment: FragmentOptions;
  title: TitleOptions;
};
expectTypeOf(params(options.params)).toEqualTypeOf<Signal<Params>>();
expectTypeOf(queryParams(options.query)).toEqualTypeOf<Signal<Params>>();
expectTypeOf(queryParams(options.withSchema)).toEqualTypeOf<QueryParamsRef<Params>>();
expectTypeOf(routeData(options.data)).toEqualTypeOf<Signal<Data>>();
fragment(options.fragment);
title(options.title);
