import { urlTemplate } from 'url-ast-angular/core';
import { measure, perInput } from './measure';

const OPTIONALS = Array.from({ length: 24 }, (_, index) => `/:~p${index}`).join('');

/** A template, and a URL of some size for it. */
const SHAPES: Record<string, [template: string, urlOf: (count: number) => string]> = {
  segments: ['/:~a/[...ids.int]/end', (count) => '/1'.repeat(count) + '/end'],
  'segments, no match': ['/:~a/[...ids.int]/:~b/end', (count) => '/1'.repeat(count)],
  keys: ['/a?q', (count) => '/a?' + 'k=1&'.repeat(count)],
  'list items': ['/a?tags.array', (count) => '/a?tags=' + 'ab,'.repeat(count)],
};

/** How the time of `match` grows with the URL, and what the worst templates and URLs cost. */
export async function growth(): Promise<string[][]> {
  const rows: string[][] = [];
  for (const [name, [text, urlOf]] of Object.entries(SHAPES)) {
    const template = urlTemplate(text);
    const sampler = (count: number, passes: number): ReturnType<typeof perInput> =>
      perInput((url: string) => template.match(url), [structuredClone(urlOf(count))], passes);
    const [, many] = await measure({ few: sampler(1_000, 50), many: sampler(10_000, 5) }, 'few', 21);
    rows.push([`10,000 ${name} against 1,000`, `${many?.ratio.toFixed(1)} times`]);
  }
  const optionals = urlTemplate(`${OPTIONALS}/end`);
  const shared = urlTemplate('/[a]-[b.int]-[c.int]-[d]');
  // Two in turn, since the last costly segment is remembered.
  const separators = ['a', 'b'].map((letter) => `/${`${letter}-------`.repeat(32).slice(0, 255)}`);
  const worst = {
    'Four values in 255 characters, no match': perInput((url: string) => shared.match(url), separators, 1),
    '24 optional segments, no match': perInput((url: string) => optionals.match(url), ['/x'.repeat(13)], 20),
    'A URL over the limit': perInput((url: string) => optionals.match(url), ['/x'.repeat(200_000)], 20),
  };
  for (const { name, time } of await measure(worst, '', 21)) rows.push([name, `${(time / 1e6).toFixed(4)} ms`]);
  return rows;
}
