import type { Signal, WritableSignal } from '@angular/core';
import { FormControl, FormGroup } from '@angular/forms';
import { expectTypeOf } from 'expect-type';
import { codec, injectRoute, listOf, routeForm, selectValues, typedUrl, type UrlIssue } from 'url-ast-angular';
import { z } from 'zod';

const words = typedUrl(
  'a/:id?s&e.enum[a,b]=a&u.uuid&d.date&b.boolean&a.array&es.enums[a]&i.int=1&g.bigint&t.datetime#f',
);
const form = routeForm(injectRoute(words));
expectTypeOf(form.model()).toEqualTypeOf<{
  s: string;
  e: 'a' | 'b' | '';
  u: string;
  d: string;
  b: boolean;
  a: string[];
  es: 'a'[];
  i: number | null;
  g: bigint | null;
  t: Date | null;
}>();
expectTypeOf(form.fields.i).toEqualTypeOf<WritableSignal<number | null>>();
expectTypeOf(form.issues).toEqualTypeOf<Signal<readonly UrlIssue[]>>();
form.bind(new FormGroup({ s: new FormControl('') }));

const entries = typedUrl('?n&i.int&w&word&l&c', {
  n: z.coerce.number(),
  i: z.number().transform(String),
  w: ['a', 'b'],
  word: 'boolean',
  l: listOf('int'),
  c: codec({ parse: (text) => text, format: (text) => text }),
});
expectTypeOf(routeForm(injectRoute(entries)).model()).toEqualTypeOf<{
  n: number | '';
  i: string | null;
  w: 'a' | 'b' | '';
  word: boolean;
  l: number[] | null;
  c: string | null;
}>();

const selected = selectValues(injectRoute(words), ['id', 'i', 's', 'es']);
expectTypeOf(selected()).toEqualTypeOf<{ id: string; i: number; s?: string; es?: 'a'[] }>();
expectTypeOf(selected()).toExtend<Record<string, string | number | boolean | readonly string[]>>();
// @ts-expect-error There is no such value.
selectValues(injectRoute(words), ['x']);

const codes = typedUrl('?zip&all', { zip: /^\d+$/, all: listOf(/^\d+$/) });
expectTypeOf(routeForm(injectRoute(codes)).model()).toEqualTypeOf<{ zip: string; all: string[] | null }>();
