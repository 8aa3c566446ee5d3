import type { EnvironmentProviders } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { expectTypeOf } from 'expect-type';
import { typedUrl } from 'url-ast-angular';
import { provideTestRoute, TestRoute } from 'url-ast-angular/testing';

const shop = typedUrl('shop/:category?page.int=1&tags.array');
const item = shop.child(':id.int');

// The values are those of `href`.
expectTypeOf(provideTestRoute(shop, { category: 'a', tags: ['b'] as const })).toEqualTypeOf<EnvironmentProviders>();
provideTestRoute(item, { category: 'a', id: 1 });
provideTestRoute(typedUrl('?page.int=1'));
provideTestRoute(typedUrl('about'));

// @ts-expect-error A required value is missing.
provideTestRoute(shop);
// @ts-expect-error A child needs its parent's values.
provideTestRoute(item, { id: 1 });
// @ts-expect-error The type is wrong.
provideTestRoute(shop, { category: 'a', page: '2' });
// @ts-expect-error The name is wrong.
provideTestRoute(shop, { category: 'a', pgae: 2 });

// With no type stated, `set` takes any values.
const untyped = TestBed.inject(TestRoute);
expectTypeOf(untyped.url()).toEqualTypeOf<string>();
expectTypeOf(untyped.set({ page: 2, tags: ['a'] })).toEqualTypeOf<Promise<void>>();

const route = TestBed.inject<TestRoute<typeof shop>>(TestRoute);
void route.set({ page: undefined });
// @ts-expect-error The type is wrong.
void route.set({ page: '2' });
// @ts-expect-error The name is wrong.
void route.set({ pgae: 2 });
