import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { RouterLink, type UrlTree } from '@angular/router';
import { injectLink, injectRoute, selectValues } from 'url-ast-angular';
import { backOffice, paging } from '../app.urls';
import { UrlIssues } from '../shared/url-issues';
import type { Row } from './api-types';
import { DataTable } from './data-table';
import { ORGS, TABS } from './facets';
import { LABELS, tableLabels } from './labels';
import { openedFrom } from './opened-from';
import { OrderDialog } from './order-dialog';
import { OrderFilters } from './order-filters';

/** An admin screen whose tabs, filters, tables and dialog all keep their state in the URL. */
@Component({
  selector: 'app-back-office',
  imports: [DataTable, OrderDialog, OrderFilters, RouterLink, UrlIssues],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './back-office.html',
})
export class BackOffice {
  protected readonly orgs = ORGS;
  protected readonly tabs = TABS;

  protected readonly route = injectRoute(backOffice);
  protected readonly api = computed(() => `/api/${this.route.params.org()}`);
  // The dialog's key is not among these, so opening it fetches neither table again.
  protected readonly filters = selectValues(this.route, ['tab', 'q', 'country', 'min', 'since', 'until', 'rush']);

  protected readonly labels = LABELS;
  // The tables' page keys are in both templates. One notice of each is enough.
  protected readonly issues = computed(() => this.route.issues().filter(({ name }) => !name?.endsWith('.page')));
  protected readonly tables = [
    { labels: tableLabels('Orders'), issues: injectRoute(paging, { prefix: 'orders.' }).issues },
    { labels: tableLabels('Customers'), issues: injectRoute(paging, { prefix: 'customers.' }).issues },
  ];

  protected readonly openedFromHere = computed(() => openedFrom(this.route.values()));
  protected readonly toOrg = injectLink(backOffice);
  protected readonly toHere = injectLink(backOffice, { from: backOffice });
  protected readonly toOrder = (row: Row): UrlTree | null => this.toHere({ order: row.orderId });
  protected readonly toCustomer = (row: Row): UrlTree | null => this.toHere({ q: row.name });
}
