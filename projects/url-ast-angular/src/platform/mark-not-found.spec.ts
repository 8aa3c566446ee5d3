import { Location } from '@angular/common';
import { REQUEST, RESPONSE_INIT, VERSION } from '@angular/core';
import { markNotFound, toRoute, typedUrl } from 'url-ast-angular';
import { page, startApp } from '../fixtures/app';

const routes = [
  toRoute(typedUrl('kept/:id.int'), { component: page() }, { fallback: '/lost', keepUrl: true }),
  toRoute(typedUrl('moved/:id.int'), { component: page() }, { fallback: '/lost' }),
  { path: 'lost', component: page('lost', markNotFound) },
];

it.each([
  ['/lost?q=a+b', 404],
  ['/kept/x', 404],
  // Angular 19's engine makes no redirect.
  ['/moved/x', VERSION.major === '19' ? 404 : undefined],
])('gives a request for %s the status %s', async (url, status) => {
  const response = {};
  const providers = [
    Location,
    { provide: REQUEST, useValue: { url: 'https://example.com' + url } },
    { provide: RESPONSE_INIT, useValue: response },
  ];
  const { shown } = await startApp(routes, { url, providers });
  expect(shown()).toBe('lost');
  expect(response.status).toBe(status);
});

it('does nothing in the browser', async () => {
  expect((await startApp(routes, { url: '/lost' })).shown()).toBe('lost');
});
