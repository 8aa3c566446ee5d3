import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectLink, routeParam } from 'url-ast-angular';
import { docs } from '../app.urls';
import { NotFound } from './not-found';

const ARTICLES = [
  { path: [], title: 'Help', text: 'One catch-all route serves every article, at any depth.' },
  { path: ['orders'], title: 'Orders', text: 'This shop is a demo, so nothing that you order will arrive.' },
  { path: ['orders', 'returns'], title: 'Returns', text: 'Send it back within 30 days, in any box.' },
  { path: ['care', 'wood', 'oak'], title: 'Caring for oak', text: 'Oil it twice a year, and keep it from radiators.' },
];

/** Help articles behind a catch-all, which reads as a list of segments. */
@Component({
  selector: 'app-docs',
  imports: [NotFound, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <nav class="pills" aria-label="Articles">
      @for (other of articles; track other) {
        <a [routerLink]="toDocs({ path: other.path })" [attr.aria-current]="other === article() ? 'page' : null">{{
          other.title
        }}</a>
      }
    </nav>
    @if (article(); as article) {
      <h1>{{ article.title }}</h1>
      <p>{{ article.text }}</p>
    } @else {
      <app-not-found />
    }
    <p class="muted">
      The path is <code>{{ pathAsJson() }}</code>.
    </p>
  `,
})
export class Docs {
  private readonly path = routeParam(docs, 'path');
  protected readonly toDocs = injectLink(docs);
  protected readonly articles = ARTICLES;
  protected readonly pathAsJson = computed(() => JSON.stringify(this.path()));
  protected readonly article = computed(() => ARTICLES.find(({ path }) => JSON.stringify(path) === this.pathAsJson()));
}
