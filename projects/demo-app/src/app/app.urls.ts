// This file imports no components, so links do not defeat lazy loading.
import { intBetween, listOf, translated, typedUrl } from 'url-ast-angular';
import { COUNTRIES, ORGS, TABS } from './back-office/facets';
import { checkDateRange } from './shared/date-range';
import { CATEGORIES, COLLECTIONS, STARS, TAGS } from './shop/facets';
import { checkPriceRange } from './shop/price-range';
import { CITIES, LANGUAGES } from './showrooms/facets';

/** `.int` would accept `page=0`. */
const PAGE_NUMBER = intBetween(1, Infinity);

/** Edits of one key that follow each other within this many milliseconds, such as a word or a drag, are one step back. */
const ONE_EDIT = 1000;

/** The site's root. */
export const home = typedUrl('/');

/** What holds on every page. It has no path, so it fits them all. */
export const preferences = typedUrl('?currency.enum[EUR,GBP,USD]=EUR');

/** The faceted product list. Its options hold for every component that writes these keys. */
export const products = typedUrl(
  'shop/:category?q&sort.enum[name,price,newest]=name&tags=&min.int=0&max.int=500&since.date&until.date&page=1',
  { category: ['all', ...CATEGORIES], tags: listOf(TAGS), page: PAGE_NUMBER },
  {
    check: (values) => ({ ...checkDateRange(values), ...checkPriceRange(values) }),
    debounce: { q: 300, since: 300, until: 300 },
    throttle: { min: 150, max: 150 },
    push: { sort: 0, tags: 0, q: ONE_EDIT, min: ONE_EDIT, max: ONE_EDIT, since: ONE_EDIT, until: ONE_EDIT },
    reset: { page: '*' },
  },
);

/** One product. The id finds it, and the slug is for people. */
export const product = typedUrl('product/[id.int]-[slug]');

/** Its reviews, in a lazy child route. */
export const reviews = product.child('reviews?stars', { stars: STARS });

/** A prerendered page for each collection. `/collection/Nordic` finds it too. */
export const collection = typedUrl('collection/:name', { name: COLLECTIONS });

/** Help pages at any depth. */
export const docs = typedUrl('docs/[[...path]]');

/** A search whose query a zod schema checks. */
export const search = typedUrl('search?q&limit.number', {}, { debounce: 200 });

/** The language of the pages that have several, with its words for their paths. `/de/laden` is a former address. */
export const language = typedUrl(
  ':lang=en',
  { lang: LANGUAGES },
  { words: translated('lang', { de: { showroom: ['ausstellung', 'laden'] }, fr: { showroom: 'boutique' } }) },
);

/** A showroom, as in `/showroom/lyon` and `/de/ausstellung/lyon`. */
export const showroom = language.child('showroom/:city', { city: CITIES });

/** Where the list of cars is mounted. */
export const carList = typedUrl('cars-list');

/** A team's page. Its route is checked by a validator in route data. */
export const team = typedUrl('team/:teamId');

/** The playground, which keeps its own state in the URL. */
export const playground = typedUrl(
  'playground?template=/shop/:category?page.int=1&url=/shop/lamps?page=2&lenient.boolean=false',
  {},
  { debounce: { template: 200, url: 200 } },
);

/** The back office. It names its tables' page keys, so that a new filter returns both to their first page. */
export const backOffice = typedUrl(
  'admin/:org?tab=all&q&country&min.int&since.date&until.date&rush.boolean&order.int&orders.page.int=1&customers.page.int=1',
  { org: ORGS, tab: TABS, country: COUNTRIES, 'orders.page': PAGE_NUMBER, 'customers.page': PAGE_NUMBER },
  {
    check: checkDateRange,
    debounce: { q: 300, min: 300, since: 300, until: 300 },
    push: { country: 0, rush: 0, q: ONE_EDIT, min: ONE_EDIT, since: ONE_EDIT, until: ONE_EDIT },
    reset: {
      'orders.page': { except: ['order', 'customers.page'] },
      'customers.page': { except: ['order', 'orders.page'] },
    },
    // The keys of its former address.
    keys: { tab: ['tab', 'status'], q: ['q', 'search'] },
  },
);

/** The sort and paging of any one table. Each puts its own prefix before these keys. */
export const paging = typedUrl(
  '?sort.enum[name,date,total]=date&dir.enum[asc,desc]=desc&page=1',
  { page: PAGE_NUMBER },
  { reset: { page: '*' } },
);
