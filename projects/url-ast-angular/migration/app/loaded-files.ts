import type TS from 'typescript';
import { reachableFrom } from '../../analysis/collections';
import { ts } from '../../analysis/compilers';
import type { Source } from '../../analysis/source/source';

/** A file, and those that are loaded with it. */
export function filesLoadedWith(file: TS.SourceFile, { names }: Source): TS.SourceFile[] {
  const importsOf = ({ statements }: TS.SourceFile): TS.SourceFile[] =>
    statements.flatMap((statement) => {
      const isImport = ts.isImportDeclaration(statement) && !statement.importClause?.isTypeOnly;
      const specifier = isImport || ts.isExportDeclaration(statement) ? statement.moduleSpecifier : undefined;
      return (specifier && names.declarationOf(specifier)?.getSourceFile()) ?? [];
    });
  return [...reachableFrom([file], importsOf)];
}
