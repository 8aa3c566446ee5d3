/** Templates and URLs to start from. */
export const EXAMPLES = [
  {
    label: 'Filters',
    template: '/shop/:category?page.int=1&sort.enum[name,price]=name&tags.array&q',
    url: '/shop/lamps?q=oak+lamp&tags=red&tags=new&page=1&utm_source=mail',
  },
  {
    label: 'Bad values',
    template: '/orders/:id.int?from.date&paid.boolean',
    url: '/orders/7?from=2026-02-30&paid=maybe',
  },
  { label: 'Optional segment', template: '/:~lang.enum[en,fr]/:~page', url: '/about' },
  { label: 'Id and slug', template: '/product/[id.int]-[slug]', url: '/product/42-oak-table' },
  { label: 'Catch-all', template: '/v[major.int]/[...path]/edit#line.int', url: '/v2/guide/caf%C3%A9/edit#14' },
  { label: 'Dates', template: '/log/:day.date?at.datetime', url: '/log/2026-03-10?at=2026-03-10T12:00+01:00' },
  {
    label: 'Other spellings',
    template: '/archive/:month.int?sort.enum[asc,desc]&on.boolean&day.date',
    url: '/archive/03?Sort=DESC&on=yes&day=3/5/2026',
    lenient: true,
  },
  { label: 'A slip', template: '/users/{id}', url: '/users/7' },
  { label: 'A mistake', template: '/users/:id.float', url: '/users/1.5' },
];
