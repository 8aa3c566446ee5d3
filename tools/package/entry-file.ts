import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import type { EntryPoint } from '../entry-points';
import { CODE_FOLDER, EXPORTS, MODULES } from './layout';
import type { ReExport } from './re-exports';

/**
 * Writes an entry file of `export *` lines, each to a small file that lists the public names of one module.
 *
 * esbuild looks through `export *`. But it counts a file with a named re-export as used once that name is, and then
 * gives whatever imports the file every module that the file names. In an entry file, that is the whole library.
 */
export function writeEntryFile({ fileName }: EntryPoint, reExports: ReExport[]): void {
  const entryFile = join(CODE_FOLDER, `${fileName}.mjs`);
  const lines = reExports.map(
    (reExport) => `export * from '${specifier(entryFile, writeList(fileName, reExport))}';\n`,
  );
  writeFileSync(entryFile, lines.join(''));
}

/** Writes the file that holds one re-export, and gives its path. */
function writeList(entryName: string, { names, from }: ReExport): string {
  if (!names) throw new Error(`${entryName} must list the names that it takes from ${from}.`);
  const isOwnModule = isAbsolute(from);
  const name = isOwnModule ? relative(join(CODE_FOLDER, MODULES), from) : `${from.replaceAll('/', '-')}.mjs`;
  const path = join(CODE_FOLDER, EXPORTS, name);
  const list = names.map(({ local, exported }) => (local === exported ? local : `${local} as ${exported}`));
  mkdirSync(dirname(path), { recursive: true });
  // Two lists of one name would lose exports, so `wx` refuses to overwrite.
  writeFileSync(path, `export { ${list.join(', ')} } from '${isOwnModule ? specifier(path, from) : from}';\n`, {
    flag: 'wx',
  });
  return path;
}

/** How one file imports another. */
function specifier(importer: string, imported: string): string {
  const path = relative(dirname(importer), imported).replaceAll(sep, '/');
  return path.startsWith('.') ? path : `./${path}`;
}
