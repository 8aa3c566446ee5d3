import { intBetween, urlTemplate } from 'url-ast-angular/core';

const products = urlTemplate('/shop/:category?page=1&sort.enum[name,price]=name&tags.array&q', {
  page: intBetween(1, 9999),
});

products.match('/shop/lamps?page=2&tags=a,b'); // => { category: 'lamps', page: 2, sort: 'name', tags: ['a', 'b'] }
products.href({ category: 'lamps', page: 1, q: 'a&b' }); // => '/shop/lamps?q=a%26b'
products.explain('/shop/lamps?page=0')[0]?.expected; // => 'a whole number from 1 to 9999'
