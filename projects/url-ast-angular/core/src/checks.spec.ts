// Production drops the advice of an error, and never the check. This file means most under `npm run test:production`.
import { z } from 'zod';
import { intBetween, listOf, urlTemplate } from './public-api';
import { thrownBy } from './fixtures/errors';

it.each([
  ['a link to another host', 'E_CONSECUTIVE_SLASHES', () => urlTemplate('//example.com/:a')],
  ['a child that leads to another host', 'E_CONSECUTIVE_SLASHES', () => urlTemplate('/').child('//example.com')],
  ['a name used twice', 'E_DUPLICATE_PARAM', () => urlTemplate('/:id?id')],
  ["a child with its parent's name", 'E_DUPLICATE_PARAM', () => urlTemplate('/u/:id').child('p/:id')],
  ['two values on one key', 'E_DUPLICATE_PARAM', () => urlTemplate('?a&b', {}, { keys: { a: 'b' } })],
  ['a child after a catch-all', 'E_INVALID_CHILD', () => urlTemplate('/[...a]').child('b')],
  ['two catch-alls', 'E_INVALID_CATCH_ALL', () => urlTemplate('/[...a]/[...b]')],
  ['an open bracket', 'E_INVALID_SYNTAX', () => urlTemplate('/[id')],
  ['an unknown type word', 'E_INVALID_TYPE', () => urlTemplate('/:id.integer')],
  ['an unknown type entry', 'E_INVALID_TYPE', () => urlTemplate('/:id', { id: {} })],
  ['an unknown type of item', 'E_INVALID_TYPE', () => listOf('float')],
  ['an empty range', 'E_INVALID_TYPE', () => intBetween(2, 1)],
  ['a type for no value', 'E_UNKNOWN_NAME', () => urlTemplate('/:id', { di: 'int' })],
  ['a default outside its type', 'E_CAST_NUMBER', () => urlTemplate('?page.int=x')],
  ['a template over the limit', 'E_TOO_LONG', () => urlTemplate('x'.repeat(2_049))],
  ['an asynchronous schema', 'E_ASYNC_SCHEMA', () => urlTemplate('?a=1', { a: z.string().refine(async () => true) })],
])('refuses %s with %s in every build', (_, code, declare) => {
  expect(thrownBy(declare)).toMatchObject({ name: 'UrlError', code });
});
