import { APP_BASE_HREF, Location, LocationStrategy, PathLocationStrategy } from '@angular/common';
import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ActivatedRoute } from '@angular/router';
import { type } from 'arktype';
import {
  fragment,
  getTypedParams,
  params,
  queryParams,
  routeData,
  routeParam,
  routeQueryParam,
  toRoute,
  typedParams,
  typedUrl,
  url,
} from 'url-ast-angular';
import * as v from 'valibot';
import { z } from 'zod';
import { itInDevelopment } from '../../core/src/fixtures/mode';
import { page, readEach, record, recordEach, startApp } from '../fixtures/app';

const typed = typedUrl('typed/:id.int/:~tab?page.int=1&tags.array&on.boolean');

/** Runs `setup` in a child component of a plain route, or of a typed one. */
async function start(target, setup?, providers = []) {
  const Child = page('child', setup);
  const child = {
    path: '',
    component: Child,
    data: { zero: 0, nothing: null },
    resolve: { n: ({ queryParams }) => queryParams.n },
    runGuardsAndResolvers: 'always',
  };
  const routes = [
    { path: 'plain/:id', component: page(), children: [{ ...child, path: 'child' }] },
    toRoute(typed, { component: page(), children: [child] }),
  ];
  const app = await startApp(routes, { url: target, providers });
  return { ...app, result: Child.last, injector: Child.injector };
}

describe('signals by key', () => {
  it('read text on a plain route, decoded once, from an ancestor too', async () => {
    const { result, go } = await start('/plain/%2541;id=x/child?q=&q=b&n=1', () => ({
      id: routeParam('id'),
      q: routeQueryParam('q'),
      n: routeData('n'),
      zero: routeData('zero'),
      nothing: routeData('nothing'),
    }));
    expect(readEach(result)).toEqual({ id: '%41', q: '', n: '1', zero: 0, nothing: null });
    await go('/plain/2/child?q=c&n=2');
    expect(readEach(result)).toEqual({ id: '2', q: 'c', n: '2', zero: 0, nothing: null });
  });

  it('are cast on a typed route, where a declared key is never missing', async () => {
    const { result } = await start('/typed/7?tags=a,b', () => ({
      id: routeParam('id'),
      tab: routeParam(typed, 'tab'),
      page: routeQueryParam(typed, 'page'),
      tags: routeQueryParam('tags'),
      on: routeQueryParam('on'),
    }));
    expect(readEach(result)).toEqual({ id: 7, tab: undefined, page: 1, tags: ['a', 'b'], on: undefined });
  });

  it.each([
    [routeParam, 'Route parameter "constructor" is not in route.'],
    [routeQueryParam, 'Query parameter "constructor" is not in route.'],
    [routeData, 'Route data property "constructor" is not in route.'],
  ])('throw at the call over a missing key, or give the fallback %#', async (create, message) => {
    const { injector } = await start('/plain/1/child');
    expect(() => create('constructor', { injector })).toThrow(new Error(message));
    expect(create('constructor', { injector, fallback: null })()).toBeNull();
    expect(create('constructor', { injector, fallback: undefined })()).toBeUndefined();
  });

  it('do not keep a value that left the URL', async () => {
    const { result, go } = await start('/plain/1/child?q=a', () => ({
      required: routeQueryParam('q'),
      withFallback: routeQueryParam('q', { fallback: '-' }),
    }));
    await go('/plain/1/child');
    expect(result.required).toThrow('Query parameter "q" is not in route.');
    expect(result.withFallback()).toBe('-');
    await go('/plain/1/child?q=b');
    expect(result.required()).toBe('b');
  });

  it('refuse a template of another route', async () => {
    const { injector } = await start('/plain/1/child');
    expect(() => routeParam(typed, 'id', { injector })).toThrow('E_WRONG_ROUTE');
  });
});

describe('params and queryParams', () => {
  it('give whole objects, and notify only on a change', async () => {
    const { result, go } = await start('/typed/7?tags=a&x=1&x=2', () =>
      recordEach({ params: params(), query: queryParams(), typedQuery: queryParams(typed) }),
    );
    await go('/typed/7?tags=a&x=1&x=2#f');
    await go('/typed/8?tags=a&x=2&x=1');
    const declared = { page: 1, tags: ['a'] };
    expect(result).toStrictEqual({
      params: [{ id: 7 }, { id: 8 }],
      query: [
        { ...declared, x: ['1', '2'] },
        { ...declared, x: ['2', '1'] },
      ],
      typedQuery: [declared],
    });
    expect(result.query[1].tags).toBe(result.query[0].tags);
  });

  it('honour equal', async () => {
    const options = { equal: () => true, debugName: 'frozen' };
    const { result, go } = await start('/plain/1/child?q=a', () =>
      recordEach({ params: params(options), query: queryParams(options), url: url(options) }),
    );
    await go('/plain/2/child?q=b');
    expect(result).toEqual({ params: [{ id: '1' }], query: [{ q: 'a' }], url: ['/plain/1/child?q=a'] });
  });

  it.each([
    ['zod', z.object({ q: z.string().min(2) })],
    ['Valibot', v.object({ q: v.pipe(v.string(), v.minLength(2)) })],
    ['ArkType', type({ q: 'string >= 2' })],
  ])('check the query with %s, and recover', async (_, schema) => {
    const { result, go } = await start('/plain/1/child?q=a', () => queryParams({ schema }));
    expect(result.isValid()).toBe(false);
    expect(result.error().issues).toHaveLength(1);
    expect(result.value).toThrow(result.error());
    await go('/plain/1/child?q=ab');
    expect(result.isValid()).toBe(true);
    expect(result.error()).toBeNull();
    expect(result.value()).toEqual({ q: 'ab' });
  });

  it('give a schema cast values and the text of a failed one, once per change', async () => {
    const parse = jest.fn((data) => data);
    const { go } = await start('/typed/7?page=x&on', () =>
      Object.values(queryParams({ schema: { parse } })).map(record),
    );
    await go('/typed/8?page=x&on');
    await go('/typed/8');
    expect(parse.mock.calls).toEqual([[{ page: 'x', on: true }], [{ page: 1 }]]);
  });

  it('report an asynchronous schema', async () => {
    const { result } = await start('/typed/7', () => queryParams({ schema: v.objectAsync({}) }));
    expect(result.error().code).toBe('E_ASYNC_SCHEMA');
  });
});

describe('url and fragment', () => {
  it('are right in the constructor', async () => {
    const { result } = await start('/plain/1/child?a=1#top', () => ({ url: url()(), fragment: fragment()() }));
    expect(result).toEqual({ url: '/plain/1/child?a=1#top', fragment: 'top' });
  });

  it('adds the origin and the base href', async () => {
    const real = [
      Location,
      { provide: LocationStrategy, useClass: PathLocationStrategy },
      { provide: APP_BASE_HREF, useValue: '/app/' },
    ];
    const { result } = await start('/plain/1/child', () => url({ absolute: true }), real);
    expect(result()).toBe('http://localhost/app/plain/1/child');
  });

  it('writes and removes the fragment', async () => {
    const { result, stable, router } = await start('/plain/1/child?a=1', fragment);
    result.set('x');
    expect(result()).toBe('x');
    await stable();
    expect(router.url).toBe('/plain/1/child?a=1#x');
    result.set(null);
    await stable();
    expect(result()).toBeNull();
    expect(router.url).toBe('/plain/1/child?a=1');
  });
});

describe('the rxjs operators', () => {
  const collect = (source) => {
    const seen = [];
    source.subscribe((value) => seen.push(value));
    return seen;
  };

  it("emit cast values, also from a parent's paramMap", async () => {
    const { result, go } = await start('/typed/7/a', () => {
      const route = inject(ActivatedRoute);
      const emitted = ({ paramMap }) => collect(paramMap.pipe(getTypedParams()));
      return { own: emitted(route), parent: emitted(route.parent) };
    });
    await go('/typed/8');
    const values = [{ id: 7, tab: 'a' }, { id: 8 }];
    expect(result).toEqual({ own: values, parent: values });
  });

  it('give a map, and need the route outside an injection context', async () => {
    const { injector } = await start('/typed/7');
    const route = injector.get(ActivatedRoute);
    const [map] = collect(route.paramMap.pipe(typedParams(route)));
    expect(map.keys).toEqual(['id']);
    expect(map.has('id')).toBe(true);
    expect(map.get('id')).toBe(7);
    expect(map.getAll('id')).toEqual([7]);
    expect(map.getParams()).toEqual({ id: 7 });
    expect(map.has('toString')).toBe(false);
    expect(map.get('tab')).toBeNull();
    expect(map.getAll('tab')).toEqual([]);
    expect(() => getTypedParams()).toThrow('E_NO_CONTEXT');
    expect(() => TestBed.runInInjectionContext(getTypedParams)).not.toThrow();
  });

  itInDevelopment('advise passing the route outside an injection context', () => {
    expect(() => getTypedParams()).toThrow(/E_NO_CONTEXT.*getTypedParams\(route\)/);
  });
});
