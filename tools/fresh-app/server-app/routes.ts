import { Component, inject, RESPONSE_INIT, VERSION } from '@angular/core';
import { RouterOutlet, type ResolveFn, type Routes } from '@angular/router';
import { canonicalRedirect, markNotFound, notFound, toRedirect, toRoute, translated, typedUrl } from 'url-ast-angular';
import { product } from './urls';

@Component({ selector: 'app-not-found', template: 'Not found' })
class NotFound {
  constructor() {
    markNotFound();
  }
}

@Component({ selector: 'app-page', template: 'A page' })
class Page {}

@Component({ selector: 'app-frame', imports: [RouterOutlet], template: 'A frame <router-outlet />' })
class Frame {}

@Component({ selector: 'app-own-status', template: 'A page' })
class OwnStatus {
  constructor() {
    Object.assign(inject(RESPONSE_INIT) ?? {}, { status: 200 });
  }
}

const post = toRoute(typedUrl('post/:id.int'), { component: Page });
const edit = [{ path: 'edit', component: Page }];
const team = typedUrl('team/:id.int');

const story = typedUrl('story/:slug');
const loadStory: ResolveFn<string> = async (route) => {
  const { slug } = await Promise.resolve(story.read(route));
  if (slug === 'missing') return notFound(route, { fallback: '/cms/sorry' });
  return canonicalRedirect(story, route, { slug: 'new' }) ?? slug;
};
const members = typedUrl('private/:id.int');
const lang = typedUrl(
  // Angular 19's server takes no matcher below a `:param`. With a default, the language has a matcher of its own.
  VERSION.major === '19' ? 'site/:lang.enum[en,de,ja]=en' : 'site/:lang.enum[en,de,ja]',
  {},
  {
    words: translated('lang', { de: { lamp: ['leuchte', 'lampe'] }, ja: { lamp: '照明' } }),
  },
);
const permanent = { permanent: true };

/** One route of each kind that decides a status. */
export const routes: Routes = [
  toRoute(product, { loadComponent: () => import('./product-page') }),
  toRoute(typedUrl('kept/:id.int'), { component: Page }, { fallback: '/404', keepUrl: true }),
  toRoute(typedUrl('moved/:id.int'), { component: Page }, { fallback: '/404' }),
  toRoute(typedUrl('docs/[...path]'), { component: Page }),
  toRedirect(typedUrl('p/:id.int'), product),
  toRedirect(typedUrl('sku/:id.int'), product),
  toRedirect(typedUrl('sale'), product, () => ({ id: 7 })),
  toRedirect(typedUrl('wiki/[...path]'), typedUrl('docs/[...path]')),
  toRoute(team, { children: [toRedirect(team.child('product'), product)] }),
  { path: 'alias', redirectTo: () => 'p/7' },
  toRoute(typedUrl('post/[id.int]-[slug]'), { component: Frame, children: edit }),
  {
    path: 'blog',
    children: [toRoute(typedUrl('[id.int]-[slug]'), { component: Frame, loadChildren: () => Promise.resolve(edit) })],
  },
  toRoute(typedUrl('item/:id.int'), { redirectTo: '/product/:id' }),
  toRoute(typedUrl('offer'), { redirectTo: '/product/7' }),
  toRoute(typedUrl('renamed'), { redirectTo: '/product/7' }),
  { path: 'lazy', loadChildren: () => import('./lazy-routes') },
  toRoute(members, { component: Page, canActivate: [() => product.urlTree({ id: 7 })] }),
  toRoute(typedUrl('quiet/:id.int'), { component: Page }, { fallback: '/cms/sorry', keepUrl: true }),
  toRoute(story, { component: Page, resolve: { loadStory } }),
  toRedirect(typedUrl('tale/:slug'), story, permanent),
  toRedirect(typedUrl('members/:id.int'), members, permanent),
  toRedirect(typedUrl('club/:id.int'), members),
  toRedirect(typedUrl('help/[...path]'), typedUrl('help/v2/[...path]'), permanent),
  toRoute(lang, { children: [toRoute(lang.child('lamp/:id.int'), { component: Page })] }),
  { path: 'cms', children: [post, { path: '**', component: Page }] },
  { path: 'own', children: [post, { path: '**', component: OwnStatus }] },
  { path: '**', component: NotFound },
];
