import type TS from 'typescript';
import { ts } from '../../analysis/compilers';
import type { Names } from '../../analysis/source/names';
import {
  hasModifier,
  isAccess,
  isThis,
  isWithin,
  keyOf,
  nameOf,
  someNode,
  unwrapped,
  walk,
} from '../../analysis/source/syntax';
import { removeNode } from './comments';
import type { Draft } from './draft';
import { isMemberName } from './imports';

/**
 * Removes the constants and private fields that only some dropped code had a use for, which would fail `noUnusedLocals`. It gives the
 * imported names of which the same is true.
 */
export function removeUnused(draft: Draft, dropped: readonly TS.Node[], names: Names): TS.Node[] {
  const gone = new Set(dropped);
  const imported = new Set<TS.Node>();
  // A set's iterator also visits the declarations that are added on the way.
  for (const node of gone) {
    for (const declaration of declarationsReadBy(node, names)) {
      if (isStillRead(declaration, gone, names)) continue;
      if (ts.findAncestor(declaration, ts.isImportDeclaration)) imported.add(declaration);
      const statement = isPrivateField(declaration) ? declaration : removableStatementOf(declaration);
      if (!statement || gone.has(statement)) continue;
      gone.add(statement);
      removeNode(draft, statement);
    }
  }
  return [...imported];
}

/** For an imported name it gives the import, and not what that leads to. */
function localDeclarationOf(name: TS.MemberName, { checker }: Names): TS.Declaration | undefined {
  const { parent } = name;
  if (ts.isPropertyAccessExpression(parent) && parent.name === name) return privateFieldOf(name, checker);
  if (!ts.isIdentifier(name)) return undefined;
  if (ts.isShorthandPropertyAssignment(parent))
    return checker.getShorthandAssignmentValueSymbol(parent)?.declarations?.[0];
  if (ts.isExportSpecifier(parent)) return checker.getExportSpecifierLocalTargetSymbol(parent)?.declarations?.[0];
  return isMemberName(name) ? undefined : checker.getSymbolAtLocation(name)?.declarations?.[0];
}

function privateFieldOf(name: TS.MemberName, checker: TS.TypeChecker): TS.Declaration | undefined {
  const member = checker.getSymbolAtLocation(name)?.valueDeclaration;
  return member && isPrivateField(member) ? member : undefined;
}

function declarationsReadBy(code: TS.Node, names: Names): TS.Declaration[] {
  const found: TS.Declaration[] = [];
  walk(code, (node) => {
    const declaration = ts.isMemberName(node) ? localDeclarationOf(node, names) : undefined;
    if (declaration?.getSourceFile() === code.getSourceFile()) found.push(declaration);
  });
  return found;
}

function isStillRead(declaration: TS.Declaration, gone: ReadonlySet<TS.Node>, names: Names): boolean {
  const name = nameOf(declaration);
  const ownName = (declaration as TS.NamedDeclaration).name;
  const reads = (node: TS.Node): boolean => {
    if (isPrivateField(declaration) && isWithin(node, declaration.parent) && readsOwnField(node, name)) return true;
    return (
      ts.isMemberName(node) && node.text === name && node !== ownName && localDeclarationOf(node, names) === declaration
    );
  };
  return someNode(
    declaration.getSourceFile(),
    (node) => reads(node) && !ts.findAncestor(node, (outer) => gone.has(outer)),
  );
}

/** As `this['path']`, `(this as any).path` and `const { path } = this` do, none of which has the field's symbol. */
function readsOwnField(node: TS.Node, name: string | undefined): boolean {
  if (isAccess(node)) return keyOf(node) === name && isThis(unwrapped(node.expression));
  return (
    ts.isBindingElement(node) &&
    (node.propertyName ?? node.name).getText() === name &&
    node.parent.parent.getText().endsWith('this')
  );
}

/** The statement of a declaration, if that can go once nothing in its file reads it. */
export function removableStatementOf(declaration: TS.Declaration): TS.Node | undefined {
  if (hasModifier(declaration, ts.ModifierFlags.Export)) return undefined;
  if (ts.isEnumDeclaration(declaration)) return declaration;
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : undefined;
  const isAlone = statement && ts.isVariableStatement(statement) && statement.declarationList.declarations.length === 1;
  return isAlone && !hasEffect(statement) ? statement : undefined;
}

/** Whether only its own class sees a member. */
export function isPrivate(member: TS.NamedDeclaration): boolean {
  return (
    hasModifier(member, ts.ModifierFlags.Private) || (member.name !== undefined && ts.isPrivateIdentifier(member.name))
  );
}

function isPrivateField(declaration: TS.Declaration): boolean {
  if (!ts.isPropertyDeclaration(declaration) || !isPrivate(declaration) || !declaration.initializer) return false;
  return hasModifier(declaration, ts.ModifierFlags.Readonly) && !hasEffect(declaration);
}

function hasEffect(statement: TS.Node): boolean {
  return someNode(statement, (node) => ts.isCallLikeExpression(node) && !node.getText().startsWith('Object.freeze('));
}
