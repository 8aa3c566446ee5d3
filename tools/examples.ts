import { readFileSync } from 'node:fs';

/** A TypeScript block of a Markdown page. A first line such as `// app.urls.ts` names it, for others to import. */
export interface Example {
  name: string;
  code: string;
}

/** The TypeScript blocks of a page, in order. */
export function examplesOf(page: string): Example[] {
  return [...readFileSync(page, 'utf8').matchAll(/^```ts\r?\n(.*?)^```/gms)].map(([, code = ''], index) => ({
    name: /^\/\/ ([\w.-]+\.ts)\b/.exec(code)?.[1] ?? `example-${index + 1}.ts`,
    code,
  }));
}
