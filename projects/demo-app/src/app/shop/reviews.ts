import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { Routes } from '@angular/router';
import { injectRoute, routeForm, toRoute } from 'url-ast-angular';
import { reviews } from '../app.urls';
import { KeepEarlyInput } from '../shared/keep-early-input';
import { STARS } from './facets';

const SAMPLE_REVIEWS = [
  { stars: 5, text: 'Better than in the picture.' },
  { stars: 4, text: 'Sturdy, and it came early.' },
  { stars: 4, text: 'The colour is just right.' },
  { stars: 2, text: 'Smaller than expected.' },
];

/** A child route that reads its parent's path value beside its own query key. */
@Component({
  selector: 'app-reviews',
  imports: [FormsModule, KeepEarlyInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <section class="panel">
      <h2>Sample reviews of product {{ route.params.id() }}</h2>
      <label>
        Stars
        <select [(ngModel)]="fields.stars">
          <option [ngValue]="null">Any</option>
          @for (stars of choices; track stars) {
            <option [ngValue]="stars" [defaultSelected]="stars === fields.stars()">{{ stars }}</option>
          }
        </select>
      </label>
      @for (review of shown(); track review) {
        <p>{{ review.stars }} of 5: {{ review.text }}</p>
      } @empty {
        <p class="muted">No review gives that many stars.</p>
      }
    </section>
  `,
})
export class Reviews {
  protected readonly choices = STARS;
  protected readonly route = injectRoute(reviews);
  protected readonly fields = routeForm(this.route).fields;
  protected readonly shown = computed(() =>
    SAMPLE_REVIEWS.filter(({ stars }) => stars === (this.route.query.stars() ?? stars)),
  );
}

/** `?stars=9` shows the app's fallback, and the address bar keeps the bad URL. */
export const reviewRoutes: Routes = [toRoute(reviews, { component: Reviews }, { keepUrl: true })];
