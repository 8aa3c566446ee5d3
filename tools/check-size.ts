// Fails when an import of the built package sets off its size alarm, or brings along an API that it does not use.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { printTable } from './table';

/** Gzipped bytes. An alarm is there to catch a surprise: if readable code does not fit, raise it. */
const ALARMS = [
  { imports: '{ urlTemplate }', from: 'url-ast-angular/core', alarmAbove: 12_000 },
  { imports: '{ typedUrl, toRoute, injectRoute, LinkPipe }', from: 'url-ast-angular', alarmAbove: 24_000 },
  { imports: '*', from: 'url-ast-angular', alarmAbove: 39_000 },
];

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
for (const { imports, from, alarmAbove } of ALARMS) {
  const code = await bundle(`export ${imports} from '${from}';`);
  const size = gzipSync(code).length;
  rows.push([`\`${imports}\``, `${size} B`, `${alarmAbove} B`]);
  if (size > alarmAbove) faults.push(`${imports} is ${size - alarmAbove} B over its alarm.`);
  for (const mark of MARKS) {
    if (code.includes(mark) !== (imports === '*')) faults.push(`${imports} is wrong to have, or to lack, "${mark}".`);
  }
}
printTable(['Import', 'Size', 'Alarm'], rows);
if (faults.length) throw new Error(faults.join('\n'));
