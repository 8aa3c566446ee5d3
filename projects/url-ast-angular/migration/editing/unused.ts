import type TS from 'typescript';
import { addTo } from '../../analysis/collections';
import { ts } from '../../analysis/compilers';
import type { Names } from '../../analysis/source/names';
import { hasModifier, isWithin, nameOf, walk } from '../../analysis/source/syntax';
import { removeNode } from './comments';
import type { Draft } from './draft';
import { isMemberName } from './imports';
import { removeFrom } from './lists';

/** Removes the imports and the constants that only some dropped code had a use for. They would fail `noUnusedLocals`. */
export function removeUnused(draft: Draft, dropped: readonly TS.Node[], names: Names): void {
  const gone = new Set(dropped);
  const specifiers = new Map<TS.NamedImports, TS.Node[]>();
  // A set's iterator also visits the declarations that are added on the way.
  for (const node of gone) {
    for (const declaration of declarationsReadBy(node, names)) {
      const removable = removableFor(declaration);
      if (!removable || gone.has(removable) || isStillRead(declaration, gone, names)) continue;
      gone.add(removable);
      if (ts.isImportSpecifier(removable)) addTo(specifiers, removable.parent, removable);
      else removeNode(draft, removable);
    }
  }
  for (const [list, removed] of specifiers) {
    if (removed.length < list.elements.length) removeFrom(draft, list, removed);
    else if (list.parent.name) draft.replace(list.parent.name.end, list.end, '');
    else removeNode(draft, list.parent.parent);
  }
}

/** For an imported name it gives the import, and not what that leads to. */
function localDeclarationOf(name: TS.Identifier, { checker }: Names): TS.Declaration | undefined {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent))
    return checker.getShorthandAssignmentValueSymbol(parent)?.declarations?.[0];
  if (ts.isExportSpecifier(parent)) return checker.getExportSpecifierLocalTargetSymbol(parent)?.declarations?.[0];
  return isMemberName(name) ? undefined : checker.getSymbolAtLocation(name)?.declarations?.[0];
}

function declarationsReadBy(code: TS.Node, names: Names): TS.Declaration[] {
  const found: TS.Declaration[] = [];
  walk(code, (node) => {
    const declaration = ts.isIdentifier(node) ? localDeclarationOf(node, names) : undefined;
    if (declaration?.getSourceFile() === code.getSourceFile()) found.push(declaration);
  });
  return found;
}

function isStillRead(declaration: TS.Declaration, gone: ReadonlySet<TS.Node>, names: Names): boolean {
  let isRead = false;
  walk(declaration.getSourceFile(), (node) => {
    if (!ts.isIdentifier(node) || node.text !== nameOf(declaration) || isWithin(node, declaration)) return;
    isRead ||= localDeclarationOf(node, names) === declaration && !ts.findAncestor(node, (outer) => gone.has(outer));
  });
  return isRead;
}

function removableFor(declaration: TS.Declaration): TS.Node | undefined {
  if (ts.isImportSpecifier(declaration)) return declaration;
  if (ts.isNamespaceImport(declaration)) return declaration.parent.name ? undefined : declaration.parent.parent;
  if (ts.isImportClause(declaration)) return declaration.namedBindings ? undefined : declaration.parent;
  if (hasModifier(declaration, ts.ModifierFlags.Export)) return undefined;
  if (ts.isEnumDeclaration(declaration)) return declaration;
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : undefined;
  const isAlone = statement && ts.isVariableStatement(statement) && statement.declarationList.declarations.length === 1;
  return isAlone && !hasEffect(statement) ? statement : undefined;
}

function hasEffect(statement: TS.Node): boolean {
  let isFound = false;
  walk(statement, (node) => {
    isFound ||= ts.isCallLikeExpression(node) && !node.getText().startsWith('Object.freeze(');
  });
  return isFound;
}
