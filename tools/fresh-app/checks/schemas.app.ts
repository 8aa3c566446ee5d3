// Shows that the three schema libraries work in a fresh app, and that their types are inferred there.
import { type } from 'arktype';
import { typedUrl } from 'url-ast-angular';
import * as v from 'valibot';
import * as z from 'zod';

const url = typedUrl(':zod.int/:valibot/:arktype', {
  zod: z.number().max(9),
  valibot: v.pipe(
    v.string(),
    v.transform((text) => text.split('-')),
  ),
  arktype: type('string.integer.parse'),
});

const values: { zod: number; valibot: string[]; arktype: number } | null = url.match('/1/a-b/3');

// @ts-expect-error The inferred type is a number, not `any`.
const text: string | undefined = url.match('/10/a/3')?.arktype;

document.documentElement.dataset['schemas'] = JSON.stringify([values, text]);
