import type { Order } from '../app/back-office/api-types';
import { STATUSES, type ORGS } from '../app/back-office/facets';

const CITIES = [
  ['Aarhus', 'Denmark'],
  ['Odense', 'Denmark'],
  ['Lyon', 'France'],
  ['Nantes', 'France'],
  ['Turin', 'Italy'],
  ['Porto', 'Portugal'],
  ['Braga', 'Portugal'],
] as const;

/** Made-up orders, for each organisation. */
export const ORDERS: Record<(typeof ORGS)[number], readonly Order[]> = {
  retail: makeOrders(1001, ['Bakery', 'Books', 'Studio'], 10),
  wholesale: makeOrders(5001, ['Hotels', 'Interiors'], 120),
};

/** One order of each status, for a company of each trade in each city. */
function makeOrders(firstId: number, trades: string[], unitPrice: number): Order[] {
  const customers = trades.flatMap((trade) =>
    CITIES.map(([city, country]) => ({ customer: `${city} ${trade}`, city, country })),
  );
  const orders = STATUSES.flatMap((status) => customers.map((customer) => ({ ...customer, status })));
  return orders
    .map((order, index) => ({
      ...order,
      isRush: index % 4 === 0,
      date: new Date(Date.UTC(2026, 0, 1 + ((index * 53) % 330))).toISOString().slice(0, 10),
      total: (4 + ((index * 37) % 89)) * unitPrice,
    }))
    .sort((a, b) => a.date.localeCompare(b.date, 'en'))
    .map((order, index) => ({ ...order, id: firstId + index }));
}
