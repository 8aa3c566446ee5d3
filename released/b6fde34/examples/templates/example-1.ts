import { urlTemplate } from 'url-ast-angular/core';

const products = urlTemplate('/shop/:category?page.int=1&sort.enum[name,price]=name&tags.array&q');

products.match('/shop/lamps?page=2&tags=a,b'); // => { category: 'lamps', page: 2, sort: 'name', tags: ['a', 'b'] }
products.href({ category: 'lamps', page: 1, q: 'a&b' }); // => '/shop/lamps?q=a%26b'
products.explain('/shop/lamps?page=x')[0]?.message; // => 'Invalid numeric value: "x".'
