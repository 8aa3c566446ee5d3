import { expectTypeOf } from 'expect-type';
import { urlTemplate, type TemplateOptions, type UrlIssue, type ValuesOf } from 'url-ast-angular/core';

// The third argument changes no value's name or type.
const list = urlTemplate('/:id.int?size.int=20&search', {}, { lenient: true, keys: { size: 's', search: ['q', 'x'] } });
expectTypeOf<ValuesOf<typeof list>>().toEqualTypeOf<{ id: number; size: number; search: string | undefined }>();

const typed = urlTemplate('?n', { n: 'int' }, { keys: { n: 'number' } });
expectTypeOf(typed.match('')!).toEqualTypeOf<{ n: number | undefined }>();

const untyped = urlTemplate('?n.int', undefined, { lenient: true });
expectTypeOf(untyped.match('')!).toEqualTypeOf<{ n: number | undefined }>();

// Options can be shared, and text that is no literal takes any name.
const shared = { lenient: true } satisfies TemplateOptions;
urlTemplate('/about', {}, shared);
urlTemplate('?a' as string, {}, { keys: { anything: 'x' } });
list.child('tab?view', {}, { lenient: false, keys: { view: ['v', 'mode'] as const } });

// @ts-expect-error The name is wrong.
urlTemplate('?size', {}, { keys: { szie: 's' } });
// @ts-expect-error A path value has no key.
urlTemplate('/:id?size', {}, { keys: { id: 'i' } });
// @ts-expect-error A fragment has no key.
urlTemplate('?size#part', {}, { keys: { part: 'p' } });
// @ts-expect-error A child gives keys to its own values alone.
list.child('tab?view', {}, { keys: { size: 'n' } });
// @ts-expect-error A key is text.
urlTemplate('?size', {}, { keys: { size: 1 } });
// @ts-expect-error There is no such option.
urlTemplate('?size', {}, { lenent: true });
// @ts-expect-error `href` takes the name, not the key.
list.href({ id: 1, s: 5 });

// An optional parent's value may be left out of its child's link.
const product = urlTemplate(':lang.enum[en,de]=en').child('product/:id.int');
expectTypeOf<ValuesOf<typeof product>>().toEqualTypeOf<{ lang: 'en' | 'de'; id: number }>();
product.href({ id: 7 });

expectTypeOf<UrlIssue['expected' | 'detail']>().toEqualTypeOf<string | undefined>();
