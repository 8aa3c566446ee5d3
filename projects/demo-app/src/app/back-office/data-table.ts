import { ChangeDetectionStrategy, Component, effect, input, viewChild, type ElementRef } from '@angular/core';
import { RouterLink, type UrlTree } from '@angular/router';
import { injectLink, injectRoute, type ValuesOf } from 'url-ast-angular';
import { paging } from '../app.urls';
import type { Page } from '../shared/page';
import { Pager } from '../shared/pager';
import { Price } from '../shared/price';
import { injectApiCall } from './api-call';
import type { Row } from './api-types';
import { CallProgress } from './call-progress';
import { handOnFocus } from './hand-on-focus';

type Column = ValuesOf<typeof paging>['sort'];

/** A table that fetches its rows, and keeps its sort and page in the URL under a prefix of its own. */
@Component({
  selector: 'app-data-table',
  imports: [CallProgress, Pager, Price, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './data-table.html',
})
export class DataTable {
  readonly label = input.required<string>();
  readonly prefix = input.required<string>();
  readonly url = input.required<string>();
  readonly filters = input.required<Record<string, string | number | boolean>>();
  readonly headings = input.required<Record<Column, string>>();
  readonly toRow = input.required<(row: Row) => UrlTree | null>();
  /** The history state that a row's link leaves. */
  readonly rowState = input<object>();

  protected readonly columns: readonly Column[] = ['name', 'date', 'total'];
  protected readonly paging = injectRoute(paging, { prefix: this.prefix }).values;
  protected readonly toTable = injectLink(paging, { prefix: this.prefix });

  protected readonly rows = injectApiCall<Page<Row>>(() => ({
    url: this.url(),
    params: { ...this.filters(), ...this.paging() },
  }));

  private readonly heading = viewChild.required<ElementRef<HTMLElement>>('heading');
  private readonly body = viewChild.required<ElementRef<HTMLElement>>('body');

  constructor() {
    effect(() => {
      if (this.rows.isLoading()) handOnFocus(this.body().nativeElement, this.heading().nativeElement);
    });
  }

  /** The link of a heading. On the column that is sorted already, it turns the order round. */
  protected toSortBy(sort: Column): UrlTree | null {
    return this.toTable({ sort, dir: this.toTable.isActive({ sort, dir: 'asc' }) ? 'desc' : 'asc' });
  }

  protected ariaSort(column: Column): string | null {
    const { sort, dir } = this.paging();
    return column === sort ? { asc: 'ascending', desc: 'descending' }[dir] : null;
  }
}
