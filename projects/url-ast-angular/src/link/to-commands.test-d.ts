import type { Router } from '@angular/router';
import { expectTypeOf } from 'expect-type';
import { CommandsPipe, toCommands, typedUrl } from 'url-ast-angular';

declare const router: Router;
declare const text: string;
const pet = typedUrl('owners/:id.int/:name/:~tab.enum[a,b]?q');

void router.navigate(toCommands(pet, { id: 7, name: 'x' }), { queryParamsHandling: 'merge' });
expectTypeOf(toCommands(pet, { id: 7, name: 7, tab: null })).toEqualTypeOf<(string | number)[]>();
toCommands(typedUrl('about?q'));
toCommands(typedUrl('docs/[...path]'), { path: ['a', 1] as const });
toCommands(typedUrl(text), { any: 1 });
// @ts-expect-error A required value is missing.
toCommands(pet, { id: 7 });
// @ts-expect-error So are all.
toCommands(pet);
// @ts-expect-error The query is no part of the commands.
toCommands(pet, { id: 7, name: 'x', q: 'y' });
// @ts-expect-error Nor where the path has no value.
toCommands(typedUrl('about?q'), { q: 'y' });
// @ts-expect-error A number takes no text.
toCommands(pet, { id: '7', name: 'x' });
// @ts-expect-error A list of words takes no number.
toCommands(pet, { id: 7, name: 'x', tab: 1 });
// @ts-expect-error Only the pipe waits for a value.
toCommands(pet, { id: null, name: 'x' });

const pipe = new CommandsPipe();
expectTypeOf(pipe.transform(pet, { id: '', name: undefined })).toEqualTypeOf<(string | number)[] | null>();
// @ts-expect-error Each required name must still be written.
pipe.transform(pet, { id: null });
