import type { Signal } from '@angular/core';
import { expectTypeOf } from 'expect-type';
import { injectRoute, routeForm, selectValues, typedUrl } from 'url-ast-angular';

const all = typedUrl('articles?page.int=1&sort.enum[new,top]=new&q&size=10&paid', {
  size: [10, 'all'],
  paid: [true, false],
});
const byTag = typedUrl('tag/:tag?page.int=1&sort.enum[new,old]=new&size.enum[s,m]=s#part');
const route = injectRoute([all, byTag], { debounce: { q: 10 }, reset: { page: { except: ['part'] } } });

expectTypeOf(route.values()).toEqualTypeOf<{
  page: number;
  sort: 'new' | 'top' | 'old';
  q: string | undefined;
  size: 10 | 'all' | 's' | 'm';
  paid: boolean | undefined;
  tag: string | undefined;
  part: string | undefined;
}>();
expectTypeOf(route.params.tag).toEqualTypeOf<Signal<string | undefined>>();
expectTypeOf(route.fragment()).toEqualTypeOf<string | undefined>();
expectTypeOf(route.template()).toEqualTypeOf<typeof all | typeof byTag>();
expectTypeOf(route.template() === byTag).toBeBoolean();
expectTypeOf(selectValues(route, ['page', 'tag'])()).toEqualTypeOf<{ page: number; tag?: string }>();
expectTypeOf(routeForm(route).model()).toEqualTypeOf<{
  page: number | null;
  sort: 'new' | 'top' | 'old' | '';
  q: string;
  size: 10 | 'all' | 's' | 'm' | '' | null;
  paid: boolean | null;
}>();
expectTypeOf(route.clear({ history: 'push' })).toEqualTypeOf<Promise<boolean>>();
void route.patch({ q: 'a', sort: 'old' }, { immediate: true });
// @ts-expect-error A path value takes a link.
void route.patch({ tag: 'a' });
// @ts-expect-error Options name a key of any, and no other.
injectRoute([all, byTag], { push: ['pgae'] });
// @ts-expect-error So do the exceptions from a star.
injectRoute(all, { reset: { page: { except: ['pgae'] } } });
// @ts-expect-error Only an optional list has it.
route.isActive();
// @ts-expect-error It takes templates.
injectRoute(['articles']);

const [edit, view] = [typedUrl('edit/:id.int'), typedUrl('view/:id.int?q')];
expectTypeOf(injectRoute([edit, view]).params.id()).toEqualTypeOf<number>();
const optional = injectRoute([edit, view] as const, { optional: true });
expectTypeOf(optional.params.id()).toEqualTypeOf<number | undefined>();
expectTypeOf(optional.template()).toEqualTypeOf<typeof edit | typeof view | undefined>();
expectTypeOf(routeForm(optional).model()).toEqualTypeOf<{ q: string }>();

// One that declares nothing, or a part of what another does, is not lost among the others.
expectTypeOf(injectRoute([typedUrl('new'), edit]).values()).toEqualTypeOf<{ id: number | undefined }>();
expectTypeOf(injectRoute([view, edit]).values()).toEqualTypeOf<{ id: number; q: string | undefined }>();
expectTypeOf(injectRoute([edit.child(':step.int'), edit]).values()).toEqualTypeOf<{
  id: number;
  step: number | undefined;
}>();
// A name may be in the path of one, and in the query of another.
expectTypeOf(injectRoute([edit, typedUrl('find?id.int=1')]).params.id()).toEqualTypeOf<number>();

// Choices.
// @ts-expect-error It is not listed.
all.href({ size: 20 });
expectTypeOf(routeForm(injectRoute(all)).fields.paid()).toEqualTypeOf<boolean | null>();
