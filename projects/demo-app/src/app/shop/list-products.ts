import type { ValuesOf } from 'url-ast-angular';
import type { products } from '../app.urls';
import { isInRange } from '../shared/date-range';
import { pageOf, type Page } from '../shared/page';
import { matchesSearch, PRODUCTS, type Product } from './catalog';

type ListValues = ValuesOf<typeof products>;

const PAGE_SIZE = 12;

const ORDERS: Record<ListValues['sort'], (a: Product, b: Product) => number> = {
  name: (a, b) => a.name.localeCompare(b.name, 'en'),
  price: (a, b) => a.price - b.price,
  newest: (a, b) => b.added.localeCompare(a.added, 'en'),
};

/** The page of products that a URL of the shop stands for. */
export function listProducts({ category, q, sort, tags, min, max, since, until, page }: ListValues): Page<Product> {
  const found = PRODUCTS.filter((item) => category === 'all' || item.category === category)
    .filter((item) => matchesSearch(item, q) && tags.every((tag) => item.tags.includes(tag)))
    .filter(({ price, added }) => price >= min && price <= max && isInRange(added, { since, until }))
    .sort(ORDERS[sort]);
  return pageOf(found, page, PAGE_SIZE);
}
