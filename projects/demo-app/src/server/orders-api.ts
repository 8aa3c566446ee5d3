import type { RequestHandler } from 'express';
import { intBetween, urlTemplate, type ValuesOf } from 'url-ast-angular/core';
import type { Order, Row } from '../app/back-office/api-types';
import { COUNTRIES, ORGS, TABS } from '../app/back-office/facets';
import { isInRange } from '../app/shared/date-range';
import { pageOf, type Page } from '../app/shared/page';
import { ORDERS } from './sample-orders';

const PAGE_SIZE = 6;

// The core needs no Angular, so it reads a server's URLs too.
const api = urlTemplate('/api/:org', { org: ORGS });
const oneOrder = api.child('orders/:id.int');
const table = api.child(
  ':list.enum[orders,customers]?tab=all&q=&country&min.int=0&since.date&until.date&rush.boolean&sort.enum[name,date,total]=date&dir.enum[asc,desc]=desc&page=1',
  { tab: TABS, country: COUNTRIES, page: intBetween(1, Infinity) },
);

type TableRequest = ValuesOf<typeof table>;

/** Answers the back office's requests for a page of rows, or for one order. */
export const ordersApi: RequestHandler = (request, response, next) => {
  const wantedRows = table.match(request.url);
  const wantedOrder = oneOrder.match(request.url);
  if (wantedRows) response.json(pageOfRows(wantedRows));
  else if (wantedOrder) response.json(ORDERS[wantedOrder.org].find(({ id }) => id === wantedOrder.id) ?? null);
  else next();
};

function pageOfRows(wanted: TableRequest): Page<Row> {
  const { list, sort, dir, page } = wanted;
  const orders = findOrders(wanted);
  const rows = list === 'orders' ? orders.map(toOrderRow) : toCustomerRows(orders);
  rows.sort((a, b) => (sort === 'total' ? a.total - b.total : a[sort].localeCompare(b[sort], 'en')));
  return pageOf(dir === 'asc' ? rows : rows.reverse(), page, PAGE_SIZE);
}

function findOrders({ org, tab, q, country, min, since, until, rush }: TableRequest): Order[] {
  return ORDERS[org]
    .filter((order) => (tab === 'all' || order.status === tab) && (!country || order.country === country))
    .filter((order) => order.total >= min && isInRange(order.date, { since, until }) && (!rush || order.isRush))
    .filter((order) => order.customer.toLowerCase().includes(q.trim().toLowerCase()));
}

function toOrderRow({ id, customer, status, date, total }: Order): Row {
  return { name: `No. ${id}`, note: `${customer} · ${status}`, date, total, orderId: id };
}

/** The orders come oldest first, so each customer ends up with its latest. */
function toCustomerRows(orders: readonly Order[]): Row[] {
  const rows = new Map<string, Row>();
  for (const { id, customer, country, date, total } of orders) {
    const spent = total + (rows.get(customer)?.total ?? 0);
    rows.set(customer, { name: customer, note: country, date, total: spent, orderId: id });
  }
  return [...rows.values()];
}
