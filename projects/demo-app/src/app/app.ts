import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { injectMatch, LinkPipe } from 'url-ast-angular';
import * as urls from './app.urls';
import { findProduct } from './shop/catalog';

/** The shell. It has no route of its own, so its header reads the active one with `injectMatch`. */
@Component({
  selector: 'app-root',
  imports: [LinkPipe, RouterLink, RouterLinkActive, RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <header>
      <a class="brand" [routerLink]="urls.products | link: { category: 'all' }">Hearth</a>
      <span class="whereabouts">{{ whereabouts() }}</span>
      <nav aria-label="Main">
        <a [routerLink]="urls.products | link: { category: 'all' }" [class.on]="list() || item()">Shop</a>
        <a [routerLink]="urls.collection | link: { name: 'nordic' }" routerLinkActive="on">Collections</a>
        <a [routerLink]="urls.search | link: { q: 'oak' }" [class.on]="searching()">Search</a>
        <a [routerLink]="urls.docs | link" routerLinkActive="on">Help</a>
        <a routerLink="/cars-list" routerLinkActive="on">Cars</a>
        <a [routerLink]="urls.team | link: { teamId: '1' }" routerLinkActive="on">Team</a>
        <a [routerLink]="urls.playground | link" routerLinkActive="on">Playground</a>
      </nav>
    </header>
    <main><router-outlet /></main>
  `,
})
export class App {
  protected readonly urls = urls;
  protected readonly list = injectMatch(urls.products);
  protected readonly item = injectMatch(urls.product);
  protected readonly searching = injectMatch(urls.search);

  protected readonly whereabouts = computed(() => {
    const [list, item] = [this.list(), this.item()];
    if (list) return `${list.category}, page ${list.page}`;
    return item && findProduct(item.id)?.name;
  });
}
