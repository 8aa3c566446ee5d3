import {
  injectRoute,
  typedUrl,
  urlTemplate,
  type InjectRouteOptions,
  type TypedUrl,
  type UrlField,
  type UrlTemplate,
  type ValuesIn,
} from 'url-ast-angular';

const orders = typedUrl('orders/:org?page.int=1&q&tab#line', undefined, {
  debounce: { q: 300 },
  throttle: 50,
  reset: { page: ['q'] },
  history: 'replace',
  push: ['tab', 'line'],
  keys: { q: ['search', 'q'] },
  lenient: true,
  debug: true,
});
orders.child('new?step.int', {}, { reset: { page: ['step'] }, keys: { step: 's' } });
injectRoute(orders, { throttle: { page: 1 }, push: ['tab'], prefix: 'a.' });
typedUrl<{ id: string }>(':id?q', {}, { debounce: { q: 1 } });

// @ts-expect-error The overload with a type argument does not swallow a wrong name,
typedUrl('a?q', {}, { debounce: { qq: 1 } });
// @ts-expect-error nor a path value,
typedUrl('a/:id?q', {}, { reset: { q: ['id'] } });
// @ts-expect-error nor a wrong key to push for,
typedUrl('a?q', undefined, { push: ['tab'] });
// @ts-expect-error nor a key for what is no query value.
typedUrl('a/:id?q', {}, { keys: { id: 'i' } });
// @ts-expect-error A child cannot move its parent's key.
orders.child('new?step', {}, { keys: { q: 's' } });
// @ts-expect-error Nor can one that has no key of its own.
orders.child('new', {}, { keys: { q: 's' } });
// @ts-expect-error A template with no query has nothing to debounce.
typedUrl('about', {}, { debounce: { q: 1 } });
// @ts-expect-error A child checks its names too.
orders.child('new', {}, { throttle: { step: 1 } });

// The compiler remembers how the first compared, which must not spoil the second.
export const anyTemplate: UrlTemplate = urlTemplate('p/:id.int');
export const anyUrl: TypedUrl = typedUrl('p/:id.int');

// A wrapper that knows no template.
export const wrapper = <Fields extends UrlField>(
  url: TypedUrl<Fields>,
  options?: InjectRouteOptions<keyof ValuesIn<Fields, 'query' | 'fragment'>>,
) => injectRoute(url, options);
// @ts-expect-error A name that the template lacks.
injectRoute(orders, { push: ['tabb'] });
