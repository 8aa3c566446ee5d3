import type { UrlTree } from '@angular/router';
import { expectTypeOf } from 'expect-type';
import { z } from 'zod';
import {
  absoluteHref,
  codec,
  injectAbsoluteUrl,
  injectRoute,
  localDate,
  pairs,
  rounded,
  typedUrl,
  urlTemplate,
  type TypedUrl,
  type UrlTemplate,
  type ValuesOf,
} from 'url-ast-angular';

// Several values in a segment.
const post = typedUrl('post/[id.int]-[slug]');
expectTypeOf<ValuesOf<typeof post>>().toEqualTypeOf<{ id: number; slug: string }>();
// @ts-expect-error Each is required.
post.href({ id: 1 });
// @ts-expect-error They need text between them.
urlTemplate('[a][b]');
// @ts-expect-error None is optional.
urlTemplate('[a]-[~b]');
// @ts-expect-error None has a default.
urlTemplate('[a.int=1]-[b]');
// @ts-expect-error None is a catch-all.
urlTemplate('[a]-[[...b]]');
// @ts-expect-error There are at most four.
urlTemplate('[a]-[b]-[c]-[d]-[e]');

// Pairs.
const tx = typedUrl('tx/:id#view=', { view: pairs('vin.int&flow.boolean&zoom=1', { zoom: rounded(1) }) });
expectTypeOf<Omit<ValuesOf<typeof tx>['view'], '~defaults'>>().toEqualTypeOf<{
  zoom: number;
  vin?: number | undefined;
  flow?: boolean | undefined;
}>();
injectRoute(tx).fragment.update((view) => ({ ...view, vin: 4 }));
tx.href({ id: 'a', view: { vin: 2 } });
void injectRoute(tx).patch({ view: {} });
// @ts-expect-error The key is misspelled.
tx.href({ id: 'a', view: { zoom: 2, vni: 3 } });
// @ts-expect-error There is no such key.
pairs('a', { b: 'int' });
// @ts-expect-error The keys have a mistake.
pairs('a=int');
pairs('a' as string);

// Absolute URLs.
expectTypeOf(absoluteHref(post, { id: 1, slug: 'a' }, new URL('https://example.com'))).toBeString();
absoluteHref(urlTemplate('https://example.com/about'));
absoluteHref(urlTemplate('/about'), {}, 'https://example.com');
// @ts-expect-error A value is missing.
absoluteHref(post, { id: 1 }, 'https://example.com');
// @ts-expect-error A value is misspelled.
absoluteHref(post, { id: 1, slug: 'a', slgu: 'a' });
const absolute = injectAbsoluteUrl({ origin: 'https://example.com' });
expectTypeOf(absolute(post.urlTree({ id: 1, slug: 'a' }))).toEqualTypeOf<string>();
expectTypeOf(absolute(null as UrlTree | null)).toEqualTypeOf<string | null>();

// A rule across values.
const stays = typedUrl(
  'stays/:id.int?from&to.date&n.int=1#part',
  { from: localDate() },
  {
    debounce: { to: 1 },
    check(values) {
      expectTypeOf(values).toEqualTypeOf<{
        id: number;
        from: Date | undefined;
        to: string | undefined;
        n: number;
        part: string | undefined;
      }>();
      if (values.n > 9) return { n: 'at most 9' };
      return values.to ? { to: 'none', part: undefined } : undefined;
    },
  },
);
stays satisfies TypedUrl;
urlTemplate('?a.int', {}, { check: () => undefined }) satisfies UrlTemplate;
urlTemplate('?a.int', undefined, { check: ({ a }) => void expectTypeOf(a).toEqualTypeOf<number | undefined>() });
urlTemplate('?a', {}, { check() {} });
stays.child('x?at.int', {}, { check: ({ at = 0, n }) => (at > n ? { at: 'less', n: 'more' } : null) });
urlTemplate('?a.int').child('?b.int', {}, { check: ({ a = 0, b = 0 }) => ({ a: a > b ? 'less' : undefined }) });
typedUrl<{ id: number }>('p/:id?q', { id: 'int' }, { check: ({ id }) => (id > 1 ? { q: 'none' } : undefined) });
typedUrl('?a' as string, {}, { check: () => ({ anything: 'x' }) });
typedUrl('?a', {}, { check: (): Record<string, string> => ({}) });
// @ts-expect-error A path value cannot be refused.
typedUrl('p/:id?q', {}, { check: () => ({ id: 'another' }) });
// @ts-expect-error One name is misspelled.
typedUrl('?from&to', {}, { check: ({ to }) => (to ? { from: 'a', too: 'b' } : undefined) });
// @ts-expect-error One branch has a misspelled name.
urlTemplate('?from&to', {}, { check: ({ to }) => (to ? { from: 'a' } : { too: 'b' }) });
// @ts-expect-error The same in a child.
stays.child('x', {}, { check: () => ({ to: 'a', too: 'b' }) });
// @ts-expect-error It says what was expected.
urlTemplate('?a', {}, { check: () => ({ a: true }) });
// @ts-expect-error It gives no verdict on the whole.
urlTemplate('?a', {}, { check: () => false });
// @ts-expect-error A URL is read synchronously.
urlTemplate('?a', {}, { check: async () => undefined });
// @ts-expect-error A schema is for one value.
urlTemplate('?a', z.object({ a: z.string() }));
// @ts-expect-error An option is misspelled.
typedUrl('?a', {}, { chek: () => undefined });

// Values that controls give.
codec({ parse: Number, format: String, normalize: (value) => (expectTypeOf(value).toBeNumber(), value) });

// One step for each edit.
injectRoute(typedUrl('?q&page', {}, { push: { q: 1000 } }), { push: { page: 0 } });
// @ts-expect-error There is no such key.
typedUrl('?q', {}, { push: { p: 1000 } });
// @ts-expect-error There is no such key.
injectRoute(typedUrl('?q'), { push: { p: 1000 } });

absoluteHref(typedUrl('a/:id.int'), { id: 1 }, 'https://example.com');
// @ts-expect-error An inline template is checked too.
absoluteHref(typedUrl('a/:id.int'), { id: 'x' }, 'https://example.com');
