// Fails when an import of the built package is over its budget, or brings along an API that it does not use.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { printTable } from './table';

const BUDGETS = [
  { imports: '{ urlTemplate }', from: 'url-ast-angular/core', atMost: 4_500 },
  { imports: '{ typedUrl, toRoute, injectRoute, LinkPipe }', from: 'url-ast-angular', atMost: 7_900 },
  { imports: '*', from: 'url-ast-angular', atMost: 13_000 },
];

/** Text that only one familiar API has. */
const MARKS = [
  'getStaticProps',
  'E_NO_CONTEXT',
  'paramValidators',
  'positiveNumber',
  'forRoot',
  'isValid',
  'is not in route',
];

async function bundle(contents: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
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

const rows: string[][] = [];
const faults: string[] = [];
for (const { imports, from, atMost } of BUDGETS) {
  const code = await bundle(`export ${imports} from '${from}';`);
  const size = gzipSync(code).length;
  rows.push([`\`${imports}\``, `${size} B`, `${atMost} B`]);
  if (size > atMost) faults.push(`${imports} is ${size - atMost} B over its budget.`);
  for (const mark of MARKS) {
    if (code.includes(mark) !== (imports === '*')) faults.push(`${imports} is wrong to have, or to lack, "${mark}".`);
  }
}
printTable(['Import', 'Size', 'Budget'], rows);
if (faults.length) throw new Error(faults.join('\n'));
