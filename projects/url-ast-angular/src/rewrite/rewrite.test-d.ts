import type { ActivatedRouteSnapshot, CanActivateFn, ResolveFn, UrlTree } from '@angular/router';
import { expectTypeOf } from 'expect-type';
import { canonicalRedirect, injectSwitch, notFound, toRedirect, translated, typedUrl } from 'url-ast-angular';
import { translated as translatedInCore } from 'url-ast-angular/core';

const lang = typedUrl(':lang.enum[en,de]=en');
const post = lang.child('post/[id.int]-[slug]?tab');

const toPost = injectSwitch(post);
expectTypeOf(toPost({ lang: 'de' })).toEqualTypeOf<UrlTree | null>();
toPost.isActive({ id: 7 });
void toPost.navigate({ lang: null }, { replaceUrl: true });
// @ts-expect-error It is not listed.
toPost({ lang: 'it' });
// @ts-expect-error It is no path value.
toPost({ tab: 'a' });

declare const find: (id: number) => Promise<{ slug: string } | undefined>;
export const load: ResolveFn<{ slug: string }> = async (route) => {
  const found = await find(post.read(route).id);
  if (!found) return notFound(route, { fallback: '/404' });
  return canonicalRedirect(post, route, { slug: found.slug }) ?? found;
};
export const guard: CanActivateFn = (route) => notFound(route);
declare const snapshot: ActivatedRouteSnapshot;
// @ts-expect-error It is no path value.
canonicalRedirect(post, snapshot, { tab: 'a' });

toRedirect(typedUrl('p/[id.int]-[slug]'), post, { permanent: true });
toRedirect(typedUrl('p/[id.int]-[slug]'), post, ({ id }) => ({ id: id + 1 }), { permanent: true });
toRedirect(typedUrl('p/:id.int'), post, ({ id }) => ({ slug: id.toFixed() }), { permanent: true });
const old = typedUrl('p/:id.int');
// @ts-expect-error The target needs a slug.
toRedirect(old, post, { permanent: true });
// @ts-expect-error It is no option.
toRedirect(old, lang, { permanant: true });

const worded = typedUrl(
  ':lang.enum[en,de]=en',
  {},
  { words: translated('lang', { de: { post: ['beitrag', 'post'] } }) },
);
expectTypeOf(worded.child('post/:id.int').match('/')).toEqualTypeOf<{ lang: 'en' | 'de'; id: number } | null>();
// @ts-expect-error The table needs `translated` around it.
typedUrl(':lang.enum[en,de]=en', {}, { words: { de: { post: 'beitrag' } } });
// @ts-expect-error The core's words lack what the router needs.
typedUrl(':lang.enum[en,de]=en', {}, { words: translatedInCore('lang', {}) });
