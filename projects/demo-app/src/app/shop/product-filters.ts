import { TitleCasePipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, ElementRef, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { injectRoute, routeForm } from 'url-ast-angular';
import { products } from '../app.urls';
import { FilterPanel } from '../shared/filter-panel';
import { KeepEarlyInput } from '../shared/keep-early-input';
import { Price } from '../shared/price';
import { TAGS, type Tag } from './facets';
import { LABELS } from './labels';

const DEFAULTS = products.match(products.href({ category: 'all' }));

/** The shop's filters, bound to the URL with `ngModel`. */
@Component({
  selector: 'app-product-filters',
  imports: [FilterPanel, FormsModule, KeepEarlyInput, Price, TitleCasePipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './product-filters.html',
})
export class ProductFilters {
  protected readonly route = injectRoute(products);
  private readonly form = routeForm(this.route);
  /** The list shows these above its results. Under the filters they would be off the screen. */
  readonly issues = this.form.issues;
  readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected readonly fields = this.form.fields;
  protected readonly chosenTags = this.route.query.tags;
  protected readonly sorts = ['name', 'price', 'newest'] as const;
  protected readonly tags = TAGS;
  protected readonly labels = LABELS;
  protected readonly foldedInUse = computed(() => {
    const values = this.route.values();
    const names = ['sort', 'min', 'max', 'since', 'until'] as const;
    return names.filter((name) => values[name] !== DEFAULTS?.[name]).length + values.tags.length;
  });

  protected choose(tag: Tag, isChosen: boolean): void {
    this.chosenTags.update((tags) => (isChosen ? [...new Set([...tags, tag])] : tags.filter((other) => other !== tag)));
  }
}
