import { inject, type Signal, type WritableSignal } from '@angular/core';
import { ActivatedRoute, Router, type Params, type Routes, type UrlMatcher, type UrlTree } from '@angular/router';
import { expectTypeOf } from 'expect-type';
import type { Observable } from 'rxjs';
import {
  createValidatedRoutes,
  fragment,
  getTypedParams,
  injectMatch,
  injectRoute,
  params,
  queryParams,
  routeData,
  routeParam,
  RouteParamValidators,
  routeQueryParam,
  toRoute,
  typedParams,
  typedUrl,
  url,
  validateUrl,
  ValidatedRoutesModule,
  type HrefValuesOf,
  type QueryParamsOptions,
  type QueryParamsRef,
  type QueryParamsWithSchemaOptions,
  type TypedUrl,
  type ValidatedRoutes,
  type ValuesOf,
} from 'url-ast-angular';
import * as v from 'valibot';
import { z } from 'zod';

const products = typedUrl('shop/:category?page.int=1&sort.enum[name,price]=name&q#line.int');
const product = typedUrl('product/:id.int');
const review = product.child('reviews/:n', { n: 'int' });
const activated = inject(ActivatedRoute);

// typedUrl
expectTypeOf(product).toExtend<UrlMatcher>();
expectTypeOf(product).toExtend<TypedUrl>();
expectTypeOf(review.read(activated.snapshot)).toEqualTypeOf<{ id: number; n: number }>();
expectTypeOf<ValuesOf<typeof review>>().toEqualTypeOf<{ id: number; n: number }>();
expectTypeOf<HrefValuesOf<typeof review>>().toEqualTypeOf<{ id: number; n: number }>();
expectTypeOf(review.urlTree({ id: 1, n: 2 })).toEqualTypeOf<UrlTree>();
expectTypeOf<ValuesOf<ReturnType<typeof debugged>>>().toEqualTypeOf<{ id: number }>();
const debugged = () => typedUrl(':id.int', {}, { debug: true });
debugged();
// @ts-expect-error The explicit overload does not swallow a wrong name,
typedUrl(':id', { di: 'int' });
// @ts-expect-error nor a wrong template.
typedUrl(':id.float');

interface CarParams {
  sort: string;
  color: RegExpMatchArray;
  year?: number;
}
const cars = typedUrl<CarParams>(':sort/:color/:~year', {
  sort: ['name', 'make'],
  color: /^[0-9a-f]{6}$/,
  year: 'int',
});
expectTypeOf(injectRoute(cars).params.year).toEqualTypeOf<Signal<number | undefined>>();
cars.href({ sort: 'name', color: 'ff0000' });
typedUrl<{ id: string }>(':id');
// @ts-expect-error The stated type has no such name.
typedUrl<CarParams>(':sort', { srot: 'int' });

// Routes and the guard
export const routes: Routes = [
  { matcher: products, canActivate: [validateUrl(products, { fallback: () => inject(Router).navigate(['/404']) })] },
  toRoute(
    product,
    { children: [toRoute(review, {}, { inputs: true })] },
    { fallback: (_, [issue]) => `/${issue?.name}` },
  ),
  toRoute(typedUrl('about'), {}, { fallback: () => void 0, keepUrl: true }),
];
// @ts-expect-error The template gives the path.
toRoute(product, { path: 'x' });

// injectRoute and injectMatch
const route = injectRoute(products, { debounce: { q: 300 }, reset: { page: ['q', 'sort'] }, history: 'push' });
expectTypeOf(route.params).toEqualTypeOf<{ readonly category: Signal<string> }>();
expectTypeOf(route.query.page).toEqualTypeOf<WritableSignal<number>>();
expectTypeOf(route.query.q).toEqualTypeOf<WritableSignal<string | undefined>>();
expectTypeOf(route.fragment).toEqualTypeOf<WritableSignal<number | undefined>>();
expectTypeOf(route.values).toEqualTypeOf<Signal<ValuesOf<typeof products>>>();
expectTypeOf(route.patch({ page: null, q: undefined, line: 1 }, { history: 'push' })).toEqualTypeOf<Promise<boolean>>();
expectTypeOf(injectRoute(product).fragment).toEqualTypeOf<undefined>();
expectTypeOf(injectMatch(product)).toEqualTypeOf<Signal<{ id: number } | null>>();
expectTypeOf(injectRoute(typedUrl('' as string)).query['any']).toEqualTypeOf<WritableSignal<unknown> | undefined>();
// @ts-expect-error A path value cannot be written.
route.patch({ category: 'a' });
// @ts-expect-error The word is not listed.
route.query.sort.set('size');
// @ts-expect-error There is no such key.
injectRoute(products, { debounce: { qq: 1 } });
// @ts-expect-error There is no such key.
injectRoute(products, { reset: { page: ['category'] } });

// @dasch-ng/route-signals
expectTypeOf(routeParam('id')).toEqualTypeOf<Signal<string>>();
expectTypeOf(routeParam<number>('id', { fallback: 0 })).toEqualTypeOf<Signal<number>>();
expectTypeOf(routeParam('id', { fallback: 'none' })).toEqualTypeOf<Signal<string>>();
expectTypeOf(routeQueryParam('q', { fallback: null })).toEqualTypeOf<Signal<string | null>>();
expectTypeOf(routeQueryParam('q', { fallback: undefined })).toEqualTypeOf<Signal<string | undefined>>();
expectTypeOf(routeQueryParam<number | undefined>('n', { fallback: undefined })).toEqualTypeOf<
  Signal<number | undefined>
>();
expectTypeOf(routeParam(product, 'id')).toEqualTypeOf<Signal<number>>();
expectTypeOf(routeQueryParam(products, 'sort')).toEqualTypeOf<Signal<'name' | 'price'>>();
expectTypeOf(routeData<Date>('at')).toEqualTypeOf<Signal<Date>>();
expectTypeOf(routeData<Date>('at', { fallback: null })).toEqualTypeOf<Signal<Date | null>>();
// @ts-expect-error That is a query key.
routeParam(products, 'page');

// @signality/core
const schema = z.object({ n: z.coerce.number() });
const withSchema = { schema, debugName: 'query' };
const stated: QueryParamsWithSchemaOptions<{ n: number }> = withSchema;
const plain: QueryParamsOptions<{ q: string }> = { equal: (a, b) => a.q === b.q };
expectTypeOf(queryParams()).toEqualTypeOf<Signal<Params>>();
expectTypeOf(queryParams<{ q: string }>()).toEqualTypeOf<Signal<{ q: string }>>();
expectTypeOf(queryParams(plain)).toEqualTypeOf<Signal<{ q: string }>>();
expectTypeOf(queryParams(withSchema)).toEqualTypeOf<QueryParamsRef<{ n: number }>>();
expectTypeOf(queryParams(stated)).toEqualTypeOf<QueryParamsRef<{ n: number }>>();
expectTypeOf(queryParams({ schema: v.object({ q: v.string() }) }).value()).toEqualTypeOf<{ q: string }>();
expectTypeOf(queryParams({ schema: { parse: Number } }).value()).toEqualTypeOf<number>();
expectTypeOf(queryParams(products)()).toEqualTypeOf<{ page: number; sort: 'name' | 'price'; q: string | undefined }>();
expectTypeOf(queryParams(products, { schema }).value()).toEqualTypeOf<{ n: number }>();
expectTypeOf(params<{ id: number }>()).toEqualTypeOf<Signal<{ id: number }>>();
expectTypeOf(fragment()).toEqualTypeOf<WritableSignal<string | null>>();
expectTypeOf(url({ absolute: true })).toEqualTypeOf<Signal<string>>();

// typed-url
expectTypeOf(activated.paramMap.pipe(getTypedParams<CarParams>())).toEqualTypeOf<Observable<CarParams>>();
activated.paramMap.pipe(typedParams(activated)).subscribe((map) => {
  expectTypeOf(map.get<number>('year')).toEqualTypeOf<number>();
  expectTypeOf(map.getParams<CarParams>()).toEqualTypeOf<CarParams>();
});

// ngx-validated-routes
const { and, number, maxLength } = RouteParamValidators;
const validated: ValidatedRoutes = [
  { path: ':id', data: { title: 'x', paramTypes: { id: and([number, maxLength(3), /1/]) } } },
];
expectTypeOf(createValidatedRoutes(validated)).toEqualTypeOf<Routes>();
createValidatedRoutes(routes);
ValidatedRoutesModule.forRoot({ fallback: ({ params }) => console.warn(params), requireValidators: true });
// @ts-expect-error A validator is a regex or a function.
createValidatedRoutes([{ path: ':id', data: { paramValidators: { id: 'number' } } }]);
