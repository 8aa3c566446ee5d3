import type TS from 'typescript';
import { addTo } from '../../analysis/collections';
import { ts } from '../../analysis/compilers';
import type { Names } from '../../analysis/source/names';
import { walk } from '../../analysis/source/syntax';
import { isMemberName } from '../editing/imports';

/** What tells a node apart from all others, in any program that has its file. */
export function idOf(node: TS.Node): string {
  return `${node.getSourceFile().fileName}:${node.pos}:${node.end}`;
}

/** Where some files use each declaration. To import or export it is no use. */
export class References {
  private readonly byDeclaration = new Map<string, TS.Node[]>();

  constructor(files: readonly TS.SourceFile[], names: Names) {
    const note = (name: TS.Node, use: TS.Node): TS.Declaration | undefined => {
      const declaration = names.declarationOf(name);
      if (declaration && declaration !== name.parent) addTo(this.byDeclaration, idOf(declaration), use);
      return declaration;
    };
    const statements = files.flatMap((file) => file.statements.filter((one) => !isImportOrExport(one)));
    for (const statement of statements) {
      walk(statement, (node) => {
        if (!ts.isIdentifier(node) || isMemberName(node)) return;
        const declaration = note(node, node);
        const { parent } = node;
        const isNamespace = declaration !== undefined && ts.isSourceFile(declaration);
        if (isNamespace && ts.isPropertyAccessExpression(parent)) note(parent.name, parent);
      });
    }
  }

  /** The expressions that stand for a declaration. */
  to(declaration: TS.Node): readonly TS.Node[] {
    return this.byDeclaration.get(idOf(declaration)) ?? [];
  }
}

function isImportOrExport(statement: TS.Statement): boolean {
  return ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement);
}
