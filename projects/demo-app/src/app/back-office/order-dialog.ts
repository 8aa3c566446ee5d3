import { Location } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { injectRoute } from 'url-ast-angular';
import { backOffice } from '../app.urls';
import { Modal } from '../shared/modal';
import { Price } from '../shared/price';
import { injectApiCall } from './api-call';
import type { Order } from './api-types';
import { CallProgress } from './call-progress';
import { wasOpenedFrom } from './opened-from';

/** One order, in a dialog that is open while the URL has `?order`. So it can be shared, and Back closes it. */
@Component({
  selector: 'app-order-dialog',
  imports: [CallProgress, Modal, Price],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './order-dialog.html',
})
export class OrderDialog {
  private readonly location = inject(Location);
  private readonly route = injectRoute(backOffice);
  protected readonly id = this.route.query.order;
  protected readonly isOpen = computed(() => this.id() !== undefined);
  protected readonly order = injectApiCall<Order | null>(() =>
    this.isOpen() ? { url: `/api/${this.route.params.org()}/orders/${this.id()}` } : undefined,
  );

  /** Takes the order out of the history, so that Back neither reopens it nor shows the same list twice. */
  protected leave(): void {
    if (wasOpenedFrom(this.route.values(), this.location.getState())) this.location.back();
    else this.id.set(undefined);
  }
}
