import { posix } from 'node:path';
import type TS from 'typescript';
import { ts } from '../../analysis/compilers';
import { withSlashes } from '../../analysis/site';

/** How a file would name another in an import: as it names those that it imports already. */
export function specifierFor(target: string, from: TS.SourceFile, options: TS.CompilerOptions): string {
  const present = from.statements
    .filter(ts.isImportDeclaration)
    .map((one) => (one.moduleSpecifier as TS.StringLiteral).text);
  const hasEndings = present.some((one) => one.startsWith('.') && one.endsWith('.js'));
  const module = target.replace(/\.ts$/, hasEndings ? '.js' : '');
  const path = posix.relative(posix.dirname(from.fileName), module);
  if (!path.startsWith('../')) return `./${path}`;
  if (present.some((one) => one.startsWith('../'))) return path;
  const startOf = (specifier: string): string | undefined => specifier.split('/')[0];
  return aliasesOf(module, options).find((alias) => present.some((one) => startOf(one) === startOf(alias))) ?? path;
}

/** The names that a tsconfig's `paths` and `baseUrl` give a module. */
function aliasesOf(module: string, { paths = {}, baseUrl, pathsBasePath }: TS.CompilerOptions): string[] {
  const base = withSlashes(baseUrl ?? (pathsBasePath as string | undefined) ?? '');
  const mappings = [...Object.entries(paths), ...(baseUrl ? [['*', ['*']] as const] : [])];
  return mappings.flatMap(([alias, [place = '']]) => {
    const start = posix.join(base, place).slice(0, -1);
    const fits = alias.endsWith('*') && place.endsWith('*') && module.startsWith(start);
    return fits ? alias.slice(0, -1) + module.slice(start.length) : [];
  });
}
