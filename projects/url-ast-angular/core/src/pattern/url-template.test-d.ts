import { expectTypeOf } from 'expect-type';
import { z } from 'zod';
import { urlTemplate, type CheckedTemplate, type HrefValuesOf, type UrlTemplate, type ValuesOf } from '../public-api';
import '../fixtures/templates';

const products = urlTemplate('/shop/:category?page.int=1&sort.enum[name,price]=name&tags.array&q');

expectTypeOf<HrefValuesOf<typeof products>>().toEqualTypeOf<{
  category: string;
  page?: number | undefined;
  sort?: 'name' | 'price' | undefined;
  tags?: readonly string[] | undefined;
  q?: string | undefined;
}>();
expectTypeOf(products.match('')).toEqualTypeOf<ValuesOf<typeof products> | null>();

// `href` takes what `match` gives, and needs no argument where nothing is required.
products.href(products.match('')!);
urlTemplate('/about').href();
urlTemplate('/list?page.int=1').href();

// @ts-expect-error A required value is missing.
products.href({ page: 1 });
// @ts-expect-error A required value is missing.
products.href();
// @ts-expect-error The type is wrong.
products.href({ category: 'a', page: '1' });
// @ts-expect-error The word is not listed.
products.href({ category: 'a', sort: 'size' });
// @ts-expect-error The name is wrong.
products.href({ category: 'a', pgae: 1 });
// @ts-expect-error The template has no values.
urlTemplate('/about').href({ id: 1 });
// @ts-expect-error A child needs its parent's values.
urlTemplate('/p/:id.int').child('r/:n.int').href({ n: 1 });
// @ts-expect-error The template has no such name.
urlTemplate('/:id', { di: 'int' });
// @ts-expect-error There is no such type word.
urlTemplate('/:id', { id: 'float' });

// A regex gives its match, and `href` takes the text too.
const color = urlTemplate('/:hex', { hex: /^[0-9a-f]{6}$/ });
expectTypeOf<ValuesOf<typeof color>>().toEqualTypeOf<{ hex: RegExpMatchArray }>();
color.href({ hex: 'ff0000' });

// A schema never sees an absent value, so the template decides whether one may be.
const optional = urlTemplate('?n.int', { n: z.number().transform(String) });
expectTypeOf(optional.match('')!).toEqualTypeOf<{ n: string | undefined }>();

// Text that is no literal gives a wide record.
const dynamic = urlTemplate('/:id' as string, { anything: 'int' });
expectTypeOf<ValuesOf<typeof dynamic>>().toEqualTypeOf<Record<string, unknown>>();
dynamic.href({ id: 1 });

// Any template can be passed where some template is wanted.
expectTypeOf(products).toExtend<UrlTemplate>();

// A mistake shows as a message.
expectTypeOf<CheckedTemplate<'/:id.float'>>().toEqualTypeOf<"Unknown type 'float'">();
expectTypeOf<CheckedTemplate<'?page=int'>>().toEqualTypeOf<"Write 'page.int', with a dot">();
expectTypeOf<CheckedTemplate<'/a//b'>>().toEqualTypeOf<'A path cannot have consecutive slashes'>();
expectTypeOf<CheckedTemplate<'/[id'>>().toEqualTypeOf<"Missing ']' after '[id'">();
expectTypeOf<
  CheckedTemplate<'?filter.name'>
>().toEqualTypeOf<"Unknown type 'name'. Write one such as .int, .number, .boolean or .date. If the dot is part of the name, write 'filter.name.string'">();
expectTypeOf<
  CheckedTemplate<'/users/{id}'>
>().toEqualTypeOf<"Braces declare no value, in '{id}'. Write /:name, or ?name">();
// @ts-expect-error The type is unknown.
urlTemplate('?page.itn=1');
// @ts-expect-error The type is unknown.
urlTemplate('#line.integer');
// @ts-expect-error Braces declare no value.
urlTemplate('?{page}');
// @ts-expect-error Braces declare no value.
urlTemplate('?{page.int}');
// @ts-expect-error Braces declare no value.
urlTemplate('?q={q}');
// @ts-expect-error Braces declare no value.
urlTemplate('/files/{name}.json');
urlTemplate('?user.id=number&a.b.int&f={}&g={"a":1}&h.string={h}');
// @ts-expect-error The type is unknown.
urlTemplate('/:id.float');
