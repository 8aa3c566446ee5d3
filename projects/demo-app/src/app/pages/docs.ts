import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectLink, routeParam } from 'url-ast-angular';
import { docs } from '../app.urls';
import { ARTICLES, type Article } from './articles';

/** Help articles behind a catch-all, which reads as a list of segments. */
@Component({
  selector: 'app-docs',
  imports: [RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <nav class="pills" aria-label="Articles">
      @for (other of articles; track other) {
        <a [routerLink]="toDocs({ path: other.path })" [attr.aria-current]="other === article() ? 'page' : null">{{
          other.title
        }}</a>
      }
    </nav>
    <h1>{{ article().title }}</h1>
    <p>{{ article().text }}</p>
    <p class="muted">
      The path is <code>{{ pathAsJson() }}</code>.
    </p>
  `,
})
export class Docs {
  readonly article = input.required<Article>();
  private readonly path = routeParam(docs, 'path');
  protected readonly toDocs = injectLink(docs);
  protected readonly articles = ARTICLES;
  protected readonly pathAsJson = computed(() => JSON.stringify(this.path()));
}
