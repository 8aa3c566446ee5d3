import { readdirSync, readFileSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { ENTRY_POINTS, type EntryPoint } from '../entry-points';
import { CODE_FOLDER, MODULES } from '../package/layout';
import { reExportsOf, type ReExport } from '../package/re-exports';

const MODULES_FOLDER = join(CODE_FOLDER, MODULES);

function linesOf({ fileName }: EntryPoint): ReExport[] {
  return reExportsOf(join(CODE_FOLDER, `${fileName}.mjs`));
}

/** Says which entry files have a named re-export. One is enough to put the whole library into the first load. */
export function namedReExportFaults(): string[] {
  return ENTRY_POINTS.filter((entryPoint) => linesOf(entryPoint).some(({ names }) => names)).map(
    ({ fileName }) => `${fileName}.mjs has a named re-export. It may hold only \`export *\` lines.`,
  );
}

/** Each name that an entry point exports, with the module that defines it. */
export function modulesByExport(entryPoint: EntryPoint): Map<string, string> {
  const lists = linesOf(entryPoint).flatMap((line) => (line.names ? line : reExportsOf(line.from)));
  return new Map(
    lists.flatMap(({ names = [], from }) => names.map(({ local, exported }) => [exported, moduleOf(local, from)])),
  );
}

function moduleOf(name: string, from: string): string {
  if (isAbsolute(from)) return relative(MODULES_FOLDER, from).replaceAll(sep, '/');
  const entryPoint = ENTRY_POINTS.find(({ specifier }) => specifier === from);
  const module = entryPoint && modulesByExport(entryPoint).get(name);
  if (!module) throw new Error(`${name} comes from ${from}, where no module of the library defines it.`);
  return module;
}

/** The module that declares a class, which need not be public. */
export function moduleOfClass(name: string): string {
  const declaration = new RegExp(`^class ${name}\\b`, 'm');
  const module = readdirSync(MODULES_FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.mjs'))
    .find((path) => declaration.test(readFileSync(join(MODULES_FOLDER, path), 'utf8')));
  if (!module) throw new Error(`No module declares the class ${name}. If it was renamed, tools/size must follow.`);
  return module.replaceAll(sep, '/');
}
