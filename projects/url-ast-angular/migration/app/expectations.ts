import type TS from 'typescript';
import { ts } from '../../analysis/compilers';
import { calleeNameOf, holderOf, isAccess, keyOf, nameOf } from '../../analysis/source/syntax';

/** Whether a text stands where a spec would spell a call's first command or its URL. */
export function mayBeExpected(text: TS.Node, call: TS.CallExpression): boolean {
  const takesUrl = /Url$/.test(calleeNameOf(call) ?? '');
  const holder = holderOf(ts.isTemplateHead(text) ? text.parent : text);
  if (ts.isImportDeclaration(holder) || nameOf(holder) === 'path') return false;
  if (ts.isCallExpression(holder))
    return (
      !/^(describe|it|test)\b/.test(holder.expression.getText()) &&
      (takesUrl || /^to[A-Z]/.test(calleeNameOf(holder) ?? ''))
    );
  return true;
}

/** As `toHaveBeenCalledWith(expected)` and `calls.argsFor(0)` do, where no text shows which call is meant. */
export function comparesUnknownArguments(node: TS.Node): boolean {
  if (isAccess(node)) return /^(calls|args|lastCall|toMatch\w*Snapshot)$/.test(keyOf(node) ?? '');
  if (!ts.isCallExpression(node) || !/calledWith|CalledOnceWith|withArgs/i.test(calleeNameOf(node) ?? '')) return false;
  const [first] = node.arguments;
  const start = first && ts.isArrayLiteralExpression(first) ? first.elements[0] : first;
  return /navig|rout|spy/i.test(node.expression.getText()) && start !== undefined && !ts.isStringLiteralLike(start);
}

/** Whether the name of a field stands in a mock, an assignment or a spy that may give it another value than some text. */
export function mayReplace(name: TS.Node, text: string): boolean {
  const isOther = (value: TS.Node): boolean => !ts.isStringLiteralLike(value) || value.text !== text;
  if (ts.isPropertyAssignment(name.parent)) return isOther(name.parent.initializer);
  if (!isAccess(name.parent)) return true;
  const holder = holderOf(name.parent);
  return ts.isBinaryExpression(holder) && holder.left === name.parent && isOther(holder.right);
}
