import type TS from 'typescript';
import { ts } from '../../analysis/compilers';
import type { Scope } from '../../analysis/evaluation/scope';
import { hasModifier, isAccess, keyOf, unwrapped, type Access } from '../../analysis/source/syntax';
import { knownText } from '../../analysis/values/operators';
import { isTranslated } from '../../analysis/values/text';
import { removableStatementOf } from '../editing/unused';

/**
 * The text or the number that an expression always gives, if it may be dropped for that. The audit also reads fields,
 * parameters and calls, but a spec or a subclass may give those another value.
 */
export function constantOf(expression: TS.Expression, scope: Scope): string | number | undefined {
  const value = isConstant(expression, scope) ? scope.evaluate(expression) : undefined;
  if (typeof value === 'number') return value;
  return typeof value === 'string' && !isTranslated(value) ? knownText(value) : undefined;
}

function isConstant(expression: TS.Expression, scope: Scope): boolean {
  const node = unwrapped(expression);
  const isOne = (inner: TS.Expression): boolean => isConstant(inner, scope);
  if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) return true;
  if (ts.isTemplateExpression(node)) return node.templateSpans.every((span) => isOne(span.expression));
  if (ts.isBinaryExpression(node)) return node.operatorToken.getText() === '+' && isOne(node.left) && isOne(node.right);
  if (isAccess(node)) return keyOf(node) !== undefined && (isStaticField(node, scope) || isOne(node.expression));
  const declaration = ts.isIdentifier(node) ? scope.source.names.declarationOf(node) : undefined;
  return declaration !== undefined && isFixedName(declaration);
}

/** One that only its file sees could be left unused, which `noUnusedLocals` refuses. */
function isStaticField(access: Access, { source }: Scope): boolean {
  const type = ts.isIdentifier(access.expression) ? source.names.declarationOf(access.expression) : undefined;
  const member =
    type && ts.isClassLike(type) ? source.classes.memberOf(type, keyOf(access) ?? '', 'static') : undefined;
  if (!member || !ts.isPropertyDeclaration(member)) return false;
  return hasModifier(member.parent, ts.ModifierFlags.Export) && !hasModifier(member, ts.ModifierFlags.Private);
}

/** A constant within a function may come from its arguments. */
function isFixedName(declaration: TS.Declaration): boolean {
  if (ts.isEnumDeclaration(declaration) || ts.isSourceFile(declaration) || ts.isExportAssignment(declaration))
    return true;
  if (!ts.isVariableDeclaration(declaration) || !(declaration.parent.flags & ts.NodeFlags.Const)) return false;
  if (!hasModifier(declaration, ts.ModifierFlags.Export) && !removableStatementOf(declaration)) return false;
  const { initializer } = declaration;
  return (
    ts.isSourceFile(declaration.parent.parent.parent) ||
    (initializer !== undefined && ts.isStringLiteralLike(initializer))
  );
}
