import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { AngularCompiler, Compilers } from '../compilers';
import { CannotRun } from './cannot-run';

const OLDEST_ANGULAR = 19;

/**
 * Loads TypeScript and Angular's compiler from the first of some folders that has both installed.
 * @throws `CannotRun` if none has.
 */
export async function findCompilers(folders: readonly string[]): Promise<Compilers> {
  const require = folders.map((folder) => createRequire(join(folder, 'package.json'))).find(hasCompilers);
  if (!require) {
    throw new CannotRun(
      `It needs typescript, and @angular/compiler ${OLDEST_ANGULAR} or later. ` +
        "Install the app's packages, or install those two beside url-ast-angular.",
    );
  }
  return {
    typescript: require('typescript') as Compilers['typescript'],
    angular: (await import(pathToFileURL(require.resolve('@angular/compiler')).href)) as AngularCompiler,
  };
}

function hasCompilers(require: NodeJS.Require): boolean {
  try {
    require.resolve('typescript');
    const manifest = readFileSync(require.resolve('@angular/compiler/package.json'), 'utf8');
    return parseInt((JSON.parse(manifest) as { version: string }).version) >= OLDEST_ANGULAR;
  } catch {
    return false;
  }
}
