import type TS from 'typescript';
import { ts } from '../compilers';

/** A read of a member, as `a.b` or as `a[b]`. */
export type Access = TS.PropertyAccessExpression | TS.ElementAccessExpression;

/** Calls `visit` for a node and for all that it holds. */
export function walk(root: TS.Node, visit: (node: TS.Node) => void): void {
  // Generated code can nest deeper than the call stack goes.
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    visit(node);
    const children: TS.Node[] = [];
    ts.forEachChild(node, (child) => void children.push(child));
    for (const child of children.reverse()) waiting.push(child);
  }
}

/** Whether a test holds for a node, or for any that it holds. */
export function someNode(root: TS.Node, test: (node: TS.Node) => boolean): boolean {
  let isFound = false;
  walk(root, (node) => {
    isFound ||= test(node);
  });
  return isFound;
}

function isWrapper(node: TS.Node): node is TS.Node & { readonly expression: TS.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAwaitExpression(node)
  );
}

/** An expression without its parentheses, casts and `await`. */
export function unwrapped(node: TS.Expression): TS.Expression {
  return isWrapper(node) ? unwrapped(node.expression) : node;
}

/** What holds an expression, past its parentheses, casts and `await`. */
export function holderOf(node: TS.Node): TS.Node {
  return isWrapper(node.parent) ? holderOf(node.parent) : node.parent;
}

/** Whether a node reads a member. */
export function isAccess(node: TS.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** The member that an access reads, if the source spells it out. */
export function keyOf(node: Access): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  const key = node.argumentExpression;
  return ts.isStringLiteralLike(key) || ts.isNumericLiteral(key) ? key.text : undefined;
}

/** The name that a node declares, unless that is computed or a pattern. */
export function nameOf(node: TS.Node): string | undefined {
  const { name } = node as TS.NamedDeclaration;
  return name && 'text' in name ? name.text : undefined;
}

/** The property of some name in an object literal. */
export function propertyOf(object: TS.Node | undefined, name: string): TS.ObjectLiteralElementLike | undefined {
  const properties = object && ts.isObjectLiteralExpression(object) ? object.properties : undefined;
  return properties?.find((property) => nameOf(property) === name);
}

/** The expression that an object literal gives a property. */
export function expressionOf(object: TS.Node | undefined, name: string): TS.Expression | undefined {
  const property = propertyOf(object, name);
  if (property && ts.isShorthandPropertyAssignment(property)) return property.name;
  return property && ts.isPropertyAssignment(property) ? unwrapped(property.initializer) : undefined;
}

/** The last name of what a call calls: `navigate`, for `this.router.navigate(…)`. */
export function calleeNameOf({ expression }: TS.CallExpression): string | undefined {
  const callee = unwrapped(expression);
  if (isAccess(callee)) return keyOf(callee);
  return ts.isIdentifier(callee) ? callee.text : undefined;
}

/** What a call's method is called on. */
export function receiverOf({ expression }: TS.CallExpression): TS.Expression | undefined {
  const callee = unwrapped(expression);
  return isAccess(callee) ? callee.expression : undefined;
}

/** Whether an expression is called. */
export function isCalled(node: TS.Node): boolean {
  const holder = holderOf(node);
  return ts.isCallExpression(holder) && unwrapped(holder.expression) === node;
}

/** Whether a node is `this`. */
export function isThis({ kind }: TS.Node): boolean {
  return kind === ts.SyntaxKind.ThisKeyword;
}

/** Whether a node is another, or lies in it. */
export function isWithin(node: TS.Node, outer: TS.Node): boolean {
  return ts.findAncestor(node, (ancestor) => ancestor === outer) !== undefined;
}

/** The function, class or file whose run evaluates a node. */
export function containerOf(node: TS.Node): TS.Node {
  return (
    ts.findAncestor(node.parent, (outer) => ts.isFunctionLike(outer) || ts.isClassLike(outer)) ?? node.getSourceFile()
  );
}

/** The class that a node lies in. */
export function classAround(node: TS.Node): TS.ClassLikeDeclaration | undefined {
  return ts.findAncestor(node.parent, ts.isClassLike);
}

/** Whether a declaration has a modifier. */
export function hasModifier(node: TS.Declaration, flag: TS.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flag) !== 0;
}

/** The calls that decorate a node. */
export function decoratorsOf(node: TS.Node): TS.CallExpression[] {
  const decorators = ts.canHaveDecorators(node) ? ts.getDecorators(node) : undefined;
  return (decorators ?? []).map(({ expression }) => expression).filter(ts.isCallExpression);
}
