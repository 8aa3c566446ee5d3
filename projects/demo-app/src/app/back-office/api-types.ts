import type { COUNTRIES, STATUSES } from './facets';

/** One order, as the API gives it. */
export interface Order {
  readonly id: number;
  readonly customer: string;
  readonly city: string;
  readonly country: (typeof COUNTRIES)[number];
  readonly status: (typeof STATUSES)[number];
  readonly isRush: boolean;
  /** `YYYY-MM-DD`. */
  readonly date: string;
  /** In euros. */
  readonly total: number;
}

/** A row of either table: an order, or a customer with the sum of its orders. */
export interface Row extends Pick<Order, 'date' | 'total'> {
  readonly name: string;
  /** A second line under the name. */
  readonly note: string;
  /** The order, or the customer's latest. */
  readonly orderId: number;
}
