import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { attempt } from '../core';
import type { AngularCompiler, Compilers } from '../compilers';
import { CannotRun } from './cannot-run';

const OLDEST_ANGULAR = 19;
/** From this major on, the package `typescript` has no compiler API. */
const NATIVE_TYPESCRIPT = 7;
/** TypeScript's own way to keep that API beside a later major. */
const TYPESCRIPT_6 = '@typescript/typescript6';

/**
 * Loads TypeScript and Angular's compiler from the first of some folders that has both installed.
 * @throws `CannotRun` if none has.
 */
export async function findCompilers(folders: readonly string[]): Promise<Compilers> {
  const requires = folders.map((folder) => createRequire(join(folder, 'package.json')));
  const withAngular = requires.filter((require) => majorOf('@angular/compiler', require) >= OLDEST_ANGULAR);
  for (const require of withAngular) {
    const typescript = ['typescript', TYPESCRIPT_6].find((name) => majorOf(name, require) < NATIVE_TYPESCRIPT);
    if (!typescript) continue;
    return {
      typescript: require(typescript) as Compilers['typescript'],
      angular: (await import(pathToFileURL(require.resolve('@angular/compiler')).href)) as AngularCompiler,
    };
  }
  const major = withAngular.map((require) => majorOf('typescript', require)).find((one) => one >= NATIVE_TYPESCRIPT);
  throw new CannotRun(
    major
      ? `TypeScript ${major} has no compiler API to read the app with. Install TypeScript 6 beside it: npm install --save-dev ${TYPESCRIPT_6}`
      : `It needs typescript, and @angular/compiler ${OLDEST_ANGULAR} or later. ` +
          "Install the app's packages, or install those two beside url-ast-angular.",
  );
}

/** It is `NaN` for a package that is not installed. */
function majorOf(name: string, require: NodeJS.Require): number {
  const manifest = attempt((path) => readFileSync(require.resolve(path), 'utf8'), `${name}/package.json`);
  return manifest === undefined ? NaN : parseInt((JSON.parse(manifest) as { version: string }).version);
}
