import type { ResolveFn } from '@angular/router';
import { notFound } from 'url-ast-angular';
import { docs } from '../app.urls';

/** One page of the help. */
export interface Article {
  readonly path: string[];
  readonly title: string;
  readonly text: string;
}

/** All of them. */
export const ARTICLES: readonly Article[] = [
  { path: [], title: 'Help', text: 'One catch-all route serves every article, at any depth.' },
  { path: ['orders'], title: 'Orders', text: 'This shop is a demo, so nothing that you order will arrive.' },
  { path: ['orders', 'returns'], title: 'Returns', text: 'Send it back within 30 days, in any box.' },
  { path: ['care', 'wood', 'oak'], title: 'Caring for oak', text: 'Oil it twice a year, and keep it from radiators.' },
];

/** Finds the article of a path. */
export const loadArticle: ResolveFn<Article> = (route) => {
  const wanted = JSON.stringify(docs.read(route).path);
  return ARTICLES.find(({ path }) => JSON.stringify(path) === wanted) ?? notFound(route);
};
