// A long page whose controls stay in view. The first segment of the path chooses the router's scroll restoration.
import { Component, inject, signal } from '@angular/core';
import { provideRouter, Router, RouterLink, Scroll, withInMemoryScrolling, type CanActivateFn } from '@angular/router';
import { injectRoute, toRoute, typedUrl } from 'url-ast-angular';
import { startApp } from './start-app';

const article = typedUrl(':restoration?page.int=1#section');

@Component({
  imports: [RouterLink],
  template: `
    <nav style="position: fixed">
      <button id="query" (click)="route.query.page.set(route.query.page() + 1)">Next page</button>
      <button id="fragment" (click)="route.fragment.set('end')">Mark the end</button>
      <button id="away" (click)="route.query.page.set(13)">A page that a guard redirects</button>
      <a id="to-top" routerLink=".">Top</a>
      <a id="to-end" routerLink="." fragment="end">End</a>
      <output>{{ scrolledFor() }}</output>
    </nav>
    <div style="position: absolute; top: 3000px; height: 3000px" id="end">The end</div>
  `,
})
class Article {
  readonly route = injectRoute(article);
  /** The last URL for which the router's scroller had its turn. */
  readonly scrolledFor = signal('');

  constructor() {
    inject(Router).events.subscribe((event) => {
      if (event instanceof Scroll) this.scrolledFor.set(event.routerEvent.url);
    });
  }
}

const skipThirteen: CanActivateFn = (route) => article.read(route).page !== 13 || inject(Router).parseUrl('/elsewhere');

const scrollPositionRestoration = location.pathname === '/top' ? 'top' : 'enabled';
startApp(
  provideRouter(
    [
      toRoute(article, {
        component: Article,
        runGuardsAndResolvers: 'always',
        canActivate: [skipThirteen],
      }),
    ],
    withInMemoryScrolling({ scrollPositionRestoration, anchorScrolling: 'enabled' }),
  ),
);
