import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { injectRoute } from 'url-ast-angular';
import { carList } from '../app.urls';
import { UrlIssues } from '../shared/url-issues';
import { cars } from './cars.urls';

/** Says which list was asked for in vain, and which of its values were at fault. */
@Component({
  selector: 'app-missing-list',
  imports: [UrlIssues],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (asked()) {
      <p class="notice">
        There is no list of cars at <code>{{ path() }}</code>, so this is the usual one.
      </p>
      <app-url-issues [issues]="badValues()" [labels]="labels" />
    }
  `,
})
export class MissingList {
  protected readonly labels = { sort: 'Sort', color: 'Paint', year: 'Year', doors: 'Doors' };
  protected readonly asked = injectRoute(cars).query.asked;
  protected readonly path = computed(() => `${carList.href()}/${this.asked()}`);
  protected readonly badValues = computed(() => cars.explain(this.path()).filter(({ name }) => name !== undefined));
}
