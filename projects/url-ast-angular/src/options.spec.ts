import { TestBed } from '@angular/core/testing';
import {
  injectAbsoluteUrl,
  injectLink,
  injectMatch,
  injectRoute,
  provideTypedUrls,
  provideValidatedRoutes,
  routeForm,
  toRoute,
  typedUrl,
  validateUrl,
} from 'url-ast-angular';
import { urlTemplate } from 'url-ast-angular/core';
import { page, startApp } from './fixtures/app';

const list = typedUrl('list?q&page.int=1');
const inApp = (create) => TestBed.runInInjectionContext(create);

beforeEach(() => startApp([toRoute(list, { component: page() })], { url: '/list' }));

describe.each([
  ['urlTemplate', (options) => urlTemplate('/a', {}, options)],
  ['its child', (options) => urlTemplate('/a').child('b', {}, options)],
  ['typedUrl', (options) => typedUrl('a', {}, options)],
  ['its child', (options) => list.child('b', {}, options)],
  ['toRoute', (options) => toRoute(list, { children: [] }, options)],
  ['validateUrl', (options) => validateUrl(list, options)],
  ['provideValidatedRoutes', provideValidatedRoutes],
  ['provideTypedUrls', provideTypedUrls],
  ['injectRoute', (options) => injectRoute(list, options)],
  ['patch', (options) => injectRoute(list).patch({}, options)],
  ['injectMatch', (options) => injectMatch(list, options)],
  ['injectLink', (options) => injectLink(list, options)],
  ['injectAbsoluteUrl', injectAbsoluteUrl],
  ['routeForm', (options) => routeForm(injectRoute(list), options)],
])('%s', (_, call) => {
  it('names an option that it does not know, unless that is undefined', () => {
    expect(() => inApp(() => call({ debounse: 300 }))).toThrow(/E_INVALID_OPTION.*debounse/);
    expect(() => inApp(() => call({ debounse: undefined }))).not.toThrow();
  });
});

it.each([
  { debounce: -1 },
  { debounce: NaN },
  { debounce: Infinity },
  { debounce: '300' },
  { throttle: { q: -5 } },
  { push: { q: -1 } },
  { history: 'psuh' },
])('%p cannot work', (options) => {
  const error = new RegExp(`E_INVALID_OPTION.*${Object.keys(options)[0]}`);
  expect(() => typedUrl('list?q', {}, options)).toThrow(error);
  expect(() => inApp(() => injectRoute(list, options))).toThrow(error);
});

it('a delay may be 0, and a step of history endless', () => {
  expect(() => typedUrl('list?q&n', {}, { debounce: { q: 0, n: undefined }, push: { q: Infinity } })).not.toThrow();
});
