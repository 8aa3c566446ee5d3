import { build } from 'esbuild';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND_FILE, SCHEMATICS_FOLDER } from './layout';

const SOURCE = 'projects/url-ast-angular';

/** Bundles the command line into one file. */
export function writeCommand(): Promise<void> {
  return bundle(`${SOURCE}/audit/main.ts`, COMMAND_FILE, 'esm');
}

/** Bundles the schematics, as CommonJS since the CLI loads them with `require`. */
export async function writeSchematics(): Promise<void> {
  await bundle(`${SOURCE}/schematics/index.ts`, join(SCHEMATICS_FOLDER, 'index.cjs'), 'cjs');
  for (const file of ['collection.json', 'migrate.schema.json', 'ng-add.schema.json']) {
    copyFileSync(join(SOURCE, 'schematics', file), join(SCHEMATICS_FOLDER, file));
  }
}

/** A bundle holds its own copy of the core, and finds its compilers at run time. */
async function bundle(entry: string, outfile: string, format: 'esm' | 'cjs'): Promise<void> {
  await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: 'node',
    format,
    target: 'node18',
    tsconfig: 'tsconfig.json',
    logLevel: 'warning',
  });
}
