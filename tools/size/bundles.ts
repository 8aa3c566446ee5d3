import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** Text that only one familiar API has. */
const MARKS = [
  'getStaticProps',
  'getTypedParams(route)',
  'paramValidators',
  'positiveNumber',
  'forRoot',
  'isValid',
  'is not in route',
];

/** The library's own code for an `export … from` statement, minified as for production. */
async function bundle(statement: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: statement, resolveDir: process.cwd() },
    tsconfig: 'tools/tsconfig.built.json',
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['@angular/*', 'rxjs'],
    define: { ngDevMode: 'false' },
    write: false,
  });
  return outputFiles[0]?.text ?? '';
}

/** The gzipped bytes of the library's own code for an `export … from` statement. */
export async function bundledSize(statement: string): Promise<number> {
  return gzipSync(await bundle(statement)).length;
}

/** Says where an import brings along a familiar API that it does not use. */
export async function unusedApiFaults(): Promise<string[]> {
  const everything = await bundle("export * from 'url-ast-angular';");
  const faults = MARKS.filter((mark) => !everything.includes(mark)).map((mark) => `No API has the mark "${mark}".`);
  for (const statement of [
    "export { urlTemplate } from 'url-ast-angular/core';",
    "export { typedUrl, toRoute, injectRoute, LinkPipe } from 'url-ast-angular';",
  ]) {
    const code = await bundle(statement);
    faults.push(...MARKS.filter((mark) => code.includes(mark)).map((mark) => `${statement} brings along "${mark}".`));
  }
  return faults;
}
