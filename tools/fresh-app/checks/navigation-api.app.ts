// The router on the browser's Navigation API, in place of `history`.
import { Component } from '@angular/core';
import { provideRouter, RouterLink, withExperimentalPlatformNavigation } from '@angular/router';
import { injectRoute, notFound, provideRetainedKeys, toRoute, typedUrl } from 'url-ast-angular';
import { startApp } from './start-app';

const list = typedUrl('list?q&page.int=1', {}, { push: ['page'] });

@Component({
  imports: [RouterLink],
  template: `
    <div style="height: 2000px"></div>
    <h1>Page {{ query.page() }}</h1>
    <input #q [value]="query.q() ?? ''" (input)="query.q.set(q.value)" />
    <button (click)="query.page.set(query.page() + 1)">Next</button>
    <a routerLink="/old">Start again</a>
  `,
})
class List {
  readonly query = injectRoute(list).query;
}

startApp(
  provideRouter(
    [
      toRoute(list, { component: List }),
      {
        path: 'note',
        children: [],
        canActivate: [(route) => Boolean(sessionStorage.getItem('hasNote')) || notFound(route, { fallback: '/list' })],
      },
      { path: 'old', redirectTo: '/list' },
      toRoute(typedUrl('item/:id.int'), { children: [] }, { fallback: '/list', keepUrl: true }),
    ],
    withExperimentalPlatformNavigation(),
  ),
  provideRetainedKeys(['tenant']),
);
