import type TS from 'typescript';
import { ts } from '../../analysis/compilers';
import { someNode, unwrapped } from '../../analysis/source/syntax';
import { constantOf } from '../app/constants';
import { readonlyFieldReadBy } from '../app/readonly-fields';
import type { Workshop } from '../workshop';
import { isConstant, type Constant, type Pieces, type Segment } from './segment';

/** The code that spells an argument: the argument itself, or the value of a local that is there only to be handed over. */
export function writtenFor(argument: TS.Expression, call: TS.CallExpression, workshop: Workshop): TS.Expression {
  const node = unwrapped(argument);
  const local = ts.isIdentifier(node) ? workshop.analysis.scope.source.names.declarationOf(node) : undefined;
  if (!local || !ts.isVariableDeclaration(local) || !local.initializer) return node;
  const takesAnything = !local.type || /^(any(\[\])?|string)$/.test(local.type.getText());
  const isOnlyUse = workshop.references.to(local).length === 1;
  return takesAnything && isOnlyUse && alwaysLeadsTo(local, call) ? unwrapped(local.initializer) : node;
}

/** `toCommands` throws over a bad value, so it must not run where a test would have kept that value from the router. */
function alwaysLeadsTo(local: TS.VariableDeclaration, call: TS.CallExpression): boolean {
  const declaring = local.parent.parent;
  const block = declaring.parent;
  if (!ts.isBlock(block) && !ts.isCaseClause(block)) return false;
  const using = block.statements.find(({ end }) => end >= call.end);
  const inBetween = block.statements.filter(({ pos, end }) => pos >= declaring.end && end <= call.pos);
  const isPlain = (node: TS.Node): boolean =>
    node === using
      ? ts.isExpressionStatement(node) || ts.isReturnStatement(node)
      : !isBranching(node) && isPlain(node.parent);
  return using !== undefined && isPlain(call) && !inBetween.some((statement) => someNode(statement, isJump));
}

function isBranching(node: TS.Node): boolean {
  return (
    ts.isFunctionLike(node) ||
    ts.isConditionalExpression(node) ||
    ts.isBinaryExpression(node) ||
    ts.isOptionalChain(node)
  );
}

function isJump(node: TS.Node): boolean {
  return ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isBreakOrContinueStatement(node);
}

/** A whole command. */
export function segmentOf(node: TS.Expression, workshop: Workshop): Segment {
  const value = constantOf(node, workshop.analysis.scope) ?? readonlyFieldReadBy(node, workshop);
  const code = node.getText();
  return value === undefined ? { code, node, kind: workshop.types.ofCode(node) } : { code, node, value };
}

/** The texts and values that an expression joins. A `+` joins only once its left side is text. */
export function piecesOf(given: TS.Expression, workshop: Workshop): Pieces {
  const node = unwrapped(given);
  if (ts.isTemplateExpression(node)) {
    const spans = node.templateSpans.flatMap(({ expression, literal }) => [
      ...piecesOf(expression, workshop),
      literal.text,
    ]);
    return [node.head.text, ...spans];
  }
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) {
    const left = piecesOf(node.left, workshop);
    const isSum = left.length === 1 && typeof (segmentOf(node.left, workshop) as Constant).value === 'number';
    if (typeof left[0] === 'string' && !isSum) return [...left, ...piecesOf(node.right, workshop)];
  }
  const segment = segmentOf(given, workshop);
  return [isConstant(segment) ? String(segment.value) : segment];
}

/** The parts of some code that are gone, once only some of its segments are written again. */
export function droppedFrom(code: TS.Node, kept: Iterable<Segment>): TS.Node[] {
  const nodes = [...kept].flatMap(({ node }) => node ?? []);
  const visit = (node: TS.Node): TS.Node[] => {
    if (nodes.includes(node)) return [];
    const holdsKept = nodes.some((one) => one.pos >= node.pos && one.end <= node.end);
    return holdsKept ? node.getChildren().flatMap(visit) : [node];
  };
  return visit(code);
}
