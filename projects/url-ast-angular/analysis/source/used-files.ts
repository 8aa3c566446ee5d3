import type TS from 'typescript';
import { addTo, reachableFrom } from '../collections';
import { ts } from '../compilers';
import type { Names } from './names';
import type { AppProgram } from './program';

/**
 * The files that the tsconfig names, and those that they take something from. An index file of a shared library brings
 * in pages that only another app shows, and their links lead to that app's routes.
 */
export function usedFilesOf({ program, rootFiles, imports }: AppProgram, names: Names): TS.SourceFile[] {
  const specifiers = new Map<TS.SourceFile, TS.Node[]>();
  for (const [specifier, kind] of imports) {
    if (kind === 'file') addTo(specifiers, specifier.getSourceFile(), specifier);
  }
  const roots = rootFiles.flatMap((name) => program.getSourceFile(name) ?? []);
  const used = reachableFrom(roots, (file) => (specifiers.get(file) ?? []).flatMap((one) => filesTakenBy(one, names)));
  return program.getSourceFiles().filter((file) => used.has(file) && !file.isDeclarationFile);
}

function filesTakenBy(specifier: TS.Node, names: Names): TS.SourceFile[] {
  const { parent } = specifier;
  if (ts.isExportDeclaration(parent)) return [];
  const module = ts.isImportDeclaration(parent) ? parent.importClause : undefined;
  const bindings = module?.namedBindings;
  const file = fileOf(specifier, names);
  if (!file) return [];
  if (module?.name || !bindings || !ts.isNamedImports(bindings)) return [file, ...names.filesExportedBy(file)];
  return [file, ...bindings.elements.flatMap(({ name }) => names.declarationOf(name)?.getSourceFile() ?? [])];
}

/** A file that exports nothing is no module, and so has no symbol. */
function fileOf(specifier: TS.Node, names: Names): TS.SourceFile | undefined {
  return names.declarationOf(specifier)?.getSourceFile();
}
