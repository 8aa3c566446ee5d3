import type TS from 'typescript';
import { ts } from '../compilers';
import { calleeNameOf, containerOf, holderOf, isAccess, keyOf, nameOf, walk } from '../source/syntax';

/** The functions that compare a URL with another, or make a longer one of it. */
const TAKE_A_PART = /^(isActive|startsWith|endsWith|includes|indexOf|concat)$/;

/**
 * Whether the code takes a tree or a path apart, compares it, or makes a longer one from it. It then need not lead
 * anywhere itself. Where the code also navigates to it, that is a link of its own.
 */
export function isIngredient(value: TS.Node, isNamed = false): boolean {
  const holder = holderOf(value);
  if (isAccess(holder)) return keyOf(holder) !== 'toString' || isIngredient(holder.parent, isNamed);
  if (ts.isCallExpression(holder)) {
    const name = calleeNameOf(holder) ?? '';
    return TAKE_A_PART.test(name) || (name === 'serializeUrl' && isIngredient(holder, isNamed));
  }
  if (ts.isBinaryExpression(holder)) return isJoinedOrCompared(holder, value);
  if (ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder)) {
    return !isNamed && (nameOf(holder) === undefined || readersOf(holder).some((reader) => isIngredient(reader, true)));
  }
  return ts.isSpreadElement(holder) || (ts.isTemplateSpan(holder) && holder.literal.text.startsWith('/'));
}

function isJoinedOrCompared({ operatorToken, right }: TS.BinaryExpression, value: TS.Node): boolean {
  const operator = ts.tokenToString(operatorToken.kind) ?? '';
  return operator === '+' ? value.end <= right.pos : /^[!=]==?$/.test(operator);
}

/** The expressions beside a declaration that have its name. */
function readersOf(declaration: TS.VariableDeclaration | TS.PropertyDeclaration): TS.Node[] {
  const readers: TS.Node[] = [];
  walk(containerOf(declaration), (node) => {
    if (!ts.isMemberName(node) || node.text !== nameOf(declaration) || node === declaration.name) return;
    readers.push(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node ? node.parent : node);
  });
  return readers;
}
