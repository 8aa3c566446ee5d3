import type TS from 'typescript';
import { addTo } from '../../analysis/collections';
import { ts } from '../../analysis/compilers';
import type { Names } from '../../analysis/source/names';
import { containerOf, holderOf, isAccess, keyOf, walk } from '../../analysis/source/syntax';
import { isMemberName } from '../editing/imports';

/** What tells a node apart from all others, in any program that has its file. */
export function idOf(node: TS.Node): string {
  return `${node.getSourceFile().fileName}:${node.pos}:${node.end}`;
}

/** Where some files use each declaration. An `import` or `export` statement is no use. */
export class References {
  private readonly byDeclaration = new Map<string, TS.Node[]>();

  constructor(
    files: readonly TS.SourceFile[],
    private readonly names: Names,
  ) {
    const statements = files.flatMap((file) => file.statements.filter((one) => !isImportOrExport(one)));
    for (const statement of statements) {
      walk(statement, (node) => {
        if (ts.isIdentifier(node) && !isMemberName(node)) this.noteName(node);
        else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
          this.noteImport(node);
      });
    }
  }

  /** The nodes that stand for a declaration. */
  to(declaration: TS.Node): readonly TS.Node[] {
    return this.byDeclaration.get(idOf(declaration)) ?? [];
  }

  private noteName(name: TS.Identifier): void {
    const { parent } = name;
    const declaration = this.names.declarationOf(name);
    if (!declaration || ((parent as TS.NamedDeclaration).name === name && declaration === parent)) return;
    addTo(this.byDeclaration, idOf(declaration), name);
    if (ts.isSourceFile(declaration) && isAccess(parent)) this.noteExport(declaration, keyOf(parent), parent);
  }

  /** It goes by the names that the code round an `import()` reads, as in `.then((m) => m.routes)`. */
  private noteImport(call: TS.CallExpression): void {
    const module = call.arguments[0] && this.names.declarationOf(call.arguments[0]);
    if (!module || !ts.isSourceFile(module)) return;
    const holder = holderOf(call);
    if (!isAccess(holder) && !ts.isVariableDeclaration(holder)) this.noteExport(module, 'default', call);
    walk(containerOf(call), (node) => {
      if (isAccess(node)) this.noteExport(module, keyOf(node), node);
      else if (ts.isBindingElement(node))
        this.noteExport(module, (node.propertyName ?? node.name).getText(), node.name);
    });
  }

  private noteExport(module: TS.SourceFile, name: string | undefined, use: TS.Node): void {
    const meaning = name === undefined ? undefined : this.names.exportOf(module, name);
    if (meaning?.kind === 'declared') addTo(this.byDeclaration, idOf(meaning.declaration), use);
  }
}

function isImportOrExport(statement: TS.Statement): boolean {
  return ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement);
}
