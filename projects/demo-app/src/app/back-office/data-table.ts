import { httpResource } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, input, linkedSignal } from '@angular/core';
import { RouterLink, type UrlTree } from '@angular/router';
import { injectLink, injectRoute, type ValuesOf } from 'url-ast-angular';
import { paging } from '../app.urls';
import type { Page } from '../shared/page';
import { Pager } from '../shared/pager';
import { Price } from '../shared/price';
import type { Row } from './api-types';

type Column = ValuesOf<typeof paging>['sort'];

/** A table that fetches its rows, and keeps its sort and page in the URL under a prefix of its own. */
@Component({
  selector: 'app-data-table',
  imports: [Pager, Price, RouterLink],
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

  protected readonly columns: readonly Column[] = ['name', 'date', 'total'];
  protected readonly paging = injectRoute(paging, { prefix: this.prefix }).values;
  protected readonly toTable = injectLink(paging, { prefix: this.prefix });

  protected readonly rows = httpResource<Page<Row>>(() => ({
    url: this.url(),
    params: { ...this.filters(), ...this.paging() },
  }));
  // The old rows stay while the next ones load, so that the page does not jump.
  protected readonly page = linkedSignal<Page<Row> | undefined, Page<Row> | undefined>({
    source: () => (this.rows.hasValue() ? this.rows.value() : undefined),
    computation: (loaded, previous) => loaded ?? previous?.value,
  });

  /** The link of a heading. On the column that is sorted already, it turns the order round. */
  protected toSortBy(sort: Column): UrlTree | null {
    return this.toTable({ sort, dir: this.toTable.isActive({ sort, dir: 'asc' }) ? 'desc' : 'asc' });
  }

  protected ariaSort(column: Column): string | null {
    const { sort, dir } = this.paging();
    return column === sort ? { asc: 'ascending', desc: 'descending' }[dir] : null;
  }
}
