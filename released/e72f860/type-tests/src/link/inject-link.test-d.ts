import type { Routes, UrlTree } from '@angular/router';
import { expectTypeOf } from 'expect-type';
import { injectLink, toRedirect, toRoute, typedUrl } from 'url-ast-angular';

const lang = typedUrl(':lang.enum[en,de]');
const product = lang.child('product/:id.int?tab.enum[a,b]=a&tags.array');
const about = typedUrl('about');

const plain = injectLink(product);
expectTypeOf(plain({ lang: 'de', id: 7, tab: null, tags: ['a'] as const })).toEqualTypeOf<UrlTree | null>();
// @ts-expect-error With no `from`, the parent's value is needed.
plain({ id: 7 });
// @ts-expect-error A needed value cannot be cleared.
plain({ lang: 'de', id: null });

const kept = injectLink(product, { from: lang });
kept({ id: 7 });
kept({ id: 7, lang: 'en' });
expectTypeOf(kept.navigate({ id: 7 }, { replaceUrl: true })).toEqualTypeOf<Promise<boolean>>();
expectTypeOf(kept.isActive({ tab: 'a' })).toEqualTypeOf<boolean>();
kept.isActive();
// @ts-expect-error `from` has no id.
kept({});
// @ts-expect-error Nor can the values be left out.
kept.navigate();
// @ts-expect-error The name is misspelled.
kept({ id: 7, tabb: 'a' });
// @ts-expect-error The word is not listed.
kept.isActive({ tab: 'c' });

injectLink(product, { from: product })();
injectLink(product, { from: about, outlet: 'side', prefix: () => 'a.' })({ lang: 'de', id: 1 });
injectLink(about).navigate(undefined, { replaceUrl: true });
// @ts-expect-error The template has no values.
injectLink(about)({ id: 1 });

const item = typedUrl('item/:id.int?p.int');
const next = typedUrl('product/:id.int?page.int=1');
export const routes: Routes = [
  toRedirect(item, next),
  toRedirect(item, about),
  toRedirect(typedUrl('p/:id.int'), next),
  toRedirect(item, typedUrl('p/:id.int')),
  toRedirect(typedUrl('p/:sku.int'), typedUrl('q/:id.int'), ({ sku }) => ({ id: sku })),
  toRedirect(item, next, ({ p }) => ({ page: p })),
  toRedirect(item, product, () => ({ lang: 'de' })),
  toRedirect(typedUrl('item/:id'), next, ({ id }) => ({ id: Number(id) })),
  // @ts-expect-error The target needs a language.
  toRedirect(item, product),
  // @ts-expect-error So the map must give one.
  toRedirect(item, product, () => ({ tab: 'b' })),
  // @ts-expect-error The source's id is text.
  toRedirect(typedUrl('item/:id'), next),
  // @ts-expect-error The source's id may be absent.
  toRedirect(typedUrl('item/:~id.int'), next),
  // @ts-expect-error A page is a number.
  toRedirect(item, next, () => ({ page: '2' })),
  toRoute(item, { redirectTo: (route) => next.urlTree(item.read(route)) }),
];
