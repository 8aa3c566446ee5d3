import { readFileSync, rmSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { rollup, type Plugin } from 'rollup';
import type { EntryPoint } from '../entry-points';
import { run } from '../run';
import { CODE_FOLDER, MODULES } from './layout';
import { reExportsOf, type ReExport } from './re-exports';

const COMPILED = 'out-tsc/modules';

/** Hands rollup the compiler's source maps, so that its own lead back to the TypeScript. */
const withSourceMaps: Plugin = {
  name: 'with-source-maps',
  load: (path) => ({ code: readFileSync(path, 'utf8'), map: readFileSync(`${path}.map`, 'utf8') }),
};

/** Compiles the library for `writeModules`. ng-packagr has done the same, but keeps the single files in memory. */
export function compileModules(): void {
  rmSync(COMPILED, { recursive: true, force: true });
  run('npx', ['ngc', '-p', 'tools/package/tsconfig.modules.json', '--outDir', COMPILED]);
}

/**
 * Writes a file for each module of an entry point, and gives what the entry point exports. Rollup makes the imports
 * ones that Node can resolve, and leads them past files that only pass names on, which would tie all their modules together.
 */
export async function writeModules({ source }: EntryPoint): Promise<ReExport[]> {
  const bundle = await rollup({
    input: join(COMPILED, `${source}.js`),
    // Another entry point stays an import by name, so an app has each module once however it bundles them.
    external: (id) => !id.startsWith('.') && !isAbsolute(id),
    treeshake: { preset: 'safest', moduleSideEffects: false },
    plugins: [withSourceMaps],
    onLog: (level, log, print) => print(level === 'warn' ? 'error' : level, log),
  });
  const folder = join(CODE_FOLDER, MODULES);
  const { output } = await bundle.write({
    dir: folder,
    preserveModules: true,
    preserveModulesRoot: COMPILED,
    entryFileNames: '[name].mjs',
    sourcemap: true,
  });
  await bundle.close();

  // The entry file takes the place of `public-api`.
  const publicApi = join(folder, output[0].fileName);
  const reExports = reExportsOf(publicApi);
  for (const path of [publicApi, `${publicApi}.map`]) rmSync(path);
  return reExports;
}
