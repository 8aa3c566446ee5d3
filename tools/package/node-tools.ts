import { build } from 'esbuild';
import { COMMAND_FILE } from './layout';

/** Bundles the command line into one file. It holds its own copy of the core, and finds its compilers at run time. */
export async function writeCommand(): Promise<void> {
  await build({
    entryPoints: ['projects/url-ast-angular/audit/main.ts'],
    outfile: COMMAND_FILE,
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node18',
    tsconfig: 'tsconfig.json',
    logLevel: 'warning',
  });
}
