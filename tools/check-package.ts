// Lints the tarball, then installs it and the checkout's last commit outside the checkout, as a user would.
import { SchematicEngine } from '@angular-devkit/schematics';
import { NodeModulesEngineHost } from '@angular-devkit/schematics/tools/index.js';
import { deepStrictEqual, ok } from 'node:assert';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ENTRY_POINTS } from './entry-points';
import { checkLinksIn, pagesIn } from './manual';
import { withTarball } from './pack';
import { run } from './run';

const USE_OF_THE_CORE = `
  import { deepStrictEqual, throws } from 'node:assert';
  import { urlTemplate } from 'url-ast-angular/core';
  deepStrictEqual(urlTemplate('/a/:id.int?page.int=1').match('/a/7'), { id: 7, page: 1 });
  // The source maps lead to the TypeScript.
  throws(() => urlTemplate('/a//b'), { stack: /at urlTemplate \\(.+\\.ts:\\d+/ });
  ${ENTRY_POINTS.map(({ specifier }) => `import.meta.resolve('${specifier}');`).join('\n')}
`;

const CARRIED = ['LICENSE', ...ENTRY_POINTS.flatMap(({ fileName }) => [`${fileName}.mjs`, `${fileName}.d.ts`])];

/** Loads the collection as the CLI does, by way of the manifest. */
function expectSchematics(project: string): void {
  const engine = new SchematicEngine(new NodeModulesEngineHost([project]));
  const collection = engine.createCollection('url-ast-angular');
  for (const name of ['ng-add', 'migrate']) ok(collection.createSchematic(name));
}

function install(source: string, project: string): void {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  writeFileSync(join(project, 'use.mjs'), USE_OF_THE_CORE);
  run('npm', ['install', '--no-audit', '--no-fund', source], { cwd: project });

  const modules = join(project, 'node_modules');
  deepStrictEqual(
    readdirSync(modules).filter((name) => !/^(\.|tslib$)/.test(name)),
    ['url-ast-angular'],
  );
  const installed = join(modules, 'url-ast-angular');
  const files = readdirSync(installed, { recursive: true }).map((path) => basename(String(path)));
  for (const file of CARRIED) ok(files.includes(file), `${source} lacks ${file}.`);
  deepStrictEqual(pagesIn(installed), pagesIn('.'));
  checkLinksIn(installed);
  run('node', ['--enable-source-maps', 'use.mjs'], { cwd: project });
  // The project has no compilers, so this shows that the command takes those of the app.
  run('npx', ['--no', 'url-ast-angular', 'audit', process.cwd()], { cwd: project });
  expectSchematics(project);
  run('npx', ['publint', 'run', '--strict', '--pack', 'false', installed]);
}

await withTarball((tarball, folder) => {
  run('npx', ['attw', '--profile', 'esm-only', tarball]);
  install(tarball, join(folder, 'from-tarball'));
  install(`git+${pathToFileURL(process.cwd()).href}`, join(folder, 'from-git'));
});
console.log('The tarball and the git URL both install, run and have the whole manual.');
