import { httpResource } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { injectRoute } from 'url-ast-angular';
import { backOffice } from '../app.urls';
import { Modal } from '../shared/modal';
import { Price } from '../shared/price';
import type { Order } from './api-types';

/** One order, in a dialog that is open while the URL has `?order`. So it can be shared, and Back closes it. */
@Component({
  selector: 'app-order-dialog',
  imports: [Modal, Price],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './order-dialog.html',
})
export class OrderDialog {
  private readonly route = injectRoute(backOffice);
  protected readonly id = this.route.query.order;
  protected readonly isOpen = computed(() => this.id() !== undefined);
  protected readonly order = httpResource<Order | null>(() =>
    this.isOpen() ? `/api/${this.route.params.org()}/orders/${this.id()}` : undefined,
  );
}
