import type { Signal } from '@angular/core';
import type { Params } from '@angular/router';
import { expectTypeOf } from 'expect-type';
import { injectRoute, routeForm, selectValues, toCommands, typedUrl, type InjectRouteOptions } from 'url-ast-angular';

const edit = typedUrl('editor/:slug/:step.int=1/[...rest]?rev.int=1#part', {}, { byUrl: true });
const route = injectRoute(edit, { optional: true, debounce: { rev: 10 } });

expectTypeOf(route.isActive).toEqualTypeOf<Signal<boolean>>();
expectTypeOf(route.params.step()).toEqualTypeOf<number | undefined>();
expectTypeOf(route.values()).toEqualTypeOf<{
  slug: string | undefined;
  step: number | undefined;
  rest: string[] | undefined;
  rev: number;
  part: string | undefined;
}>();
expectTypeOf(routeForm(route).model()).toEqualTypeOf<{ rev: number | null }>();
expectTypeOf(selectValues(route, ['slug', 'rev'])()).toEqualTypeOf<{ slug?: string; rev: number }>();
expectTypeOf(injectRoute(edit, { optional: false }).params.slug()).toEqualTypeOf<string>();
// @ts-expect-error Only an optional route has it.
injectRoute(edit).isActive();
// @ts-expect-error Its other options are still checked.
injectRoute(edit, { optional: true, push: ['rve'] });

declare const shared: InjectRouteOptions<'rev'>;
expectTypeOf(injectRoute(edit, { ...shared, optional: true }).params.slug()).toEqualTypeOf<string | undefined>();

export const wrapper = (snapshot: Parameters<typeof edit.read>[0]) => snapshot.url.length + edit.read(snapshot).step;
declare const context: {
  data: Signal<Params>;
  params: Signal<Params>;
  queryParams: Signal<Params>;
  fragment: Signal<string | null>;
};
expectTypeOf(edit.read(context).step).toEqualTypeOf<number>();

// A path that is made at run time may declare anything, unless it is stated to declare nothing.
declare const translated: string;
typedUrl(translated).child('log?page.int').href({ any: 1 });
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- That is the spelling under test.
const log = typedUrl<{}>(translated).child('log?page.int');
log.href({ page: 2 });
toCommands(log);
// @ts-expect-error It stays checked.
log.href({ pgae: 2 });
