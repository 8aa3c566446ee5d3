// Compiles the manual's examples ahead of time and runs them. A line `expression; // => value` becomes an assertion.
// It also follows the links between the pages, and looks for each error code.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { examplesOf } from './examples';
import { checkLinksIn, pagesIn } from './manual';
import { run } from './run';

const OUT = 'tmp/docs';
const pages = pagesIn('.');

checkLinksIn('.');

rmSync(OUT, { recursive: true, force: true });
const imports: string[] = [];
for (const page of pages) {
  const folder = basename(page, '.md');
  mkdirSync(join(OUT, folder), { recursive: true });
  for (const { name, code } of examplesOf(page)) {
    writeFileSync(join(OUT, folder, name), code.replace(/^(.+); \/\/ => (.+)$/gm, 'expect($1).toEqual($2);'));
    // Jest finds the specs by itself. A whole app, a server or Ionic cannot start inside it: the browser checks run those.
    if (!name.endsWith('.spec.ts') && !/bootstrapApplication|@angular\/ssr|@ionic\//.test(code))
      imports.push(`./${folder}/${name}`);
  }
}
writeFileSync(
  join(OUT, 'examples.spec.ts'),
  `it.each(${JSON.stringify(imports)})('%s runs', (path) => void require(path));`,
);
const compilerOptions = { noEmit: false, outDir: 'out', types: ['jest', 'node'] };
writeFileSync(
  join(OUT, 'tsconfig.json'),
  JSON.stringify({ extends: '../../tsconfig.json', compilerOptions, include: ['*/*.ts'], exclude: ['out'] }),
);
run('npx', ['ngc', '-p', OUT]);
run('npx', ['jest', '--config', 'tools/jest.docs.config.js']);

const errorsPage = readFileSync('docs/errors.md', 'utf8');
for (const [code] of readFileSync('projects/url-ast-angular/core/src/errors.ts', 'utf8').matchAll(/\bE_[A-Z_]+/g)) {
  if (!errorsPage.includes(`| \`${code}\` |`)) throw new Error(`docs/errors.md has no row for ${code}.`);
}
