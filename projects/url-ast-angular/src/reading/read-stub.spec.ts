import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ActivatedRoute, ActivatedRouteSnapshot, convertToParamMap, UrlSegment } from '@angular/router';
import { of } from 'rxjs';
import { queryParams, routeParam, routeQueryParam, typedUrl } from 'url-ast-angular';

const item = typedUrl(':lang.enum[en,de]=en').child(
  'item/:id.int?page.int=1&tags.array&q',
  {},
  { keys: { q: 'search' } },
);
const params = { lang: 'de', id: '7' };
const query = { page: '2', tags: 'a,b', search: 'oak' };
const values = { lang: 'de', id: 7, page: 2, tags: ['a', 'b'], q: 'oak' };
const withGetAlone = (all) => ({ get: (key) => all[key] ?? null });

describe('read', () => {
  it.each([
    ['params', { params, queryParams: query }],
    ['numbers', { params: { ...params, id: 7 }, queryParams: { ...query, page: 2, other: null } }],
    ['maps', { paramMap: convertToParamMap(params), queryParamMap: convertToParamMap(query) }],
    ['maps with get alone', { paramMap: withGetAlone(params), queryParamMap: withGetAlone(query) }],
    ['a parent', { params: { id: '7' }, parent: { params: { lang: 'de' } }, queryParams: query }],
    ['empty lists', { params, queryParams: query, url: [], pathFromRoot: [] }],
    ['a routeConfig', { params, queryParams: query, routeConfig: { path: 'item/:id' } }],
    ['its own segments', { params, queryParams: query, routeConfig: {}, url: [new UrlSegment('7', {})] }],
    ['the real class', Object.assign(new ActivatedRouteSnapshot(), { params, queryParams: query })],
  ])('takes a stub with %s', (_, stub) => {
    expect(item.read(stub)).toEqual(values);
  });

  it('gives defaults for what a stub lacks, and throws if that is required', () => {
    expect(item.read({ params: { id: '7' } })).toEqual({ lang: 'en', id: 7, page: 1 });
    expect(typedUrl(':~tab#part').read({ params: { tab: 'a' }, fragment: 'b' })).toEqual({ tab: 'a', part: 'b' });
    expect(() => item.read({})).toThrow('E_WRONG_ROUTE');
  });

  it("reads a byUrl template from a stub's params", () => {
    expect(
      typedUrl(':~net.enum[a]', {}, { byUrl: true }).read({ params: { net: 'a' }, routeConfig: {}, url: [] }),
    ).toEqual({ net: 'a' });
  });

  it("follows a resource's context, and keeps each value while its text stays", () => {
    const context = { params: signal(params), queryParams: signal(query), fragment: signal(null) };
    const first = item.read(context);
    expect(first).toEqual(values);
    context.queryParams.set({ ...query, utm: '1' });
    expect(item.read(context)).toBe(first);
    context.params.set({ id: '8' });
    expect(item.read(context)).toEqual({ ...values, lang: 'en', id: 8 });
    expect(item.read(context).tags).toBe(first.tags);
    context.params.set({ id: 'x' });
    expect(() => item.read(context)).toThrow('E_WRONG_ROUTE');
  });
});

it.each([
  ['a snapshot', (maps) => ({ snapshot: maps })],
  ['subjects', (maps) => ({ paramMap: of(maps.paramMap), queryParamMap: of(maps.queryParamMap) })],
])('the signals that take a template read maps with get alone, in %s', (_, stubOf) => {
  const useValue = stubOf({ paramMap: withGetAlone(params), queryParamMap: withGetAlone(query) });
  TestBed.configureTestingModule({ providers: [{ provide: ActivatedRoute, useValue }] });
  const read = () => ({ id: routeParam(item, 'id')(), q: routeQueryParam(item, 'q')(), all: queryParams(item)() });
  expect(TestBed.runInInjectionContext(read)).toEqual({
    id: 7,
    q: 'oak',
    all: { page: 2, tags: ['a', 'b'], q: 'oak' },
  });
});
