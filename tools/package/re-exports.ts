import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';

/** One `export … from` statement. */
export interface ReExport {
  /** What stands between the braces. It is undefined for `export *`. */
  names: { local: string; exported: string }[] | undefined;
  /** A file's absolute path, or the name of a package. */
  from: string;
}

/** The statements of a JavaScript file that only passes names on. Throws if it does anything else. */
export function reExportsOf(path: string): ReExport[] {
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest);
  return file.statements.map((statement) => {
    const fault = new Error(`${path} may only pass names on, but has: ${statement.getText(file)}`);
    if (!ts.isExportDeclaration(statement)) throw fault;
    const { exportClause, moduleSpecifier } = statement;
    if (!moduleSpecifier || !ts.isStringLiteral(moduleSpecifier)) throw fault;
    if (exportClause && !ts.isNamedExports(exportClause)) throw fault;
    const { text } = moduleSpecifier;
    return {
      names: exportClause?.elements.map(({ name, propertyName = name }) => ({
        local: propertyName.text,
        exported: name.text,
      })),
      from: text.startsWith('.') ? resolve(dirname(path), text) : text,
    };
  });
}
