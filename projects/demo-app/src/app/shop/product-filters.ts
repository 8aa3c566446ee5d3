import { TitleCasePipe } from '@angular/common';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { injectRoute, routeForm } from 'url-ast-angular';
import { products } from '../app.urls';
import { OneHistoryStep } from '../shared/one-history-step';
import { Price } from '../shared/price';
import { TAGS, type Tag } from './facets';

/** The shop's filters, bound to the URL with `ngModel`. */
@Component({
  selector: 'app-product-filters',
  imports: [FormsModule, OneHistoryStep, Price, TitleCasePipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './product-filters.html',
})
export class ProductFilters {
  private readonly route = injectRoute(products);
  protected readonly fields = routeForm(this.route).fields;
  protected readonly chosenTags = this.route.query.tags;
  protected readonly sorts = ['name', 'price', 'newest'] as const;
  protected readonly tags = TAGS;

  protected toggle(tag: Tag): void {
    this.chosenTags.update((tags) => (tags.includes(tag) ? tags.filter((other) => other !== tag) : [...tags, tag]));
  }

  protected clear(date: HTMLInputElement): void {
    // A half-typed date counts as empty already, so `ngModel` would leave its digits on show.
    date.value = '';
    const cleared = { q: null, sort: null, tags: null, min: null, max: null, since: null, page: null };
    void this.route.patch(cleared, { history: 'push' });
  }
}
