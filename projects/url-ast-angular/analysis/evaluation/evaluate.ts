import type TS from 'typescript';
import { ts } from '../compilers';
import type { Class } from '../source/classes';
import type { Source } from '../source/source';
import { classAround, hasModifier, isAccess, keyOf, unwrapped } from '../source/syntax';
import { callMethod, callValue } from '../values/methods';
import { choose, elementOf, memberOf, negate, operate, truthOf } from '../values/operators';
import { hole } from '../values/text';
import { either, List, mapOptions, Unknown, type Value } from '../values/value';
import { itemsFrom } from './changes';
import { ClassValue } from './class-value';
import { valueOfMeaning } from './declarations';
import { AppFunction, decide } from './functions';
import { Instance } from './instances';
import { arrayOf, objectOf, regExpOf, taggedOf, templateOf } from './literals';
import { Scope, type Evaluator } from './scope';

/** Past these, an expression is given up, so that no source can overflow the stack or take forever. */
const MAX_DEPTH = 150;
const MAX_STEPS = 100_000;
const TOO_INVOLVED = new Unknown('it is too involved to follow');
const MAX_SPREAD_ARGUMENTS = 8;

/** The outermost scope of an app, in which any of its expressions can be evaluated. No code of the app is run. */
export function createScope(source: Source, prefixPipes: readonly string[]): Scope {
  const instances = {
    service: new Map<Class, Instance>(),
    data: new Map<Class, Instance>(),
    component: new Map<Class, Instance>(),
  };
  let depth = 0;
  let steps = 0;
  const evaluator: Evaluator = {
    source,
    prefixPipes,
    evaluate(node, scope) {
      steps = depth === 0 ? 0 : steps + 1;
      if (depth > MAX_DEPTH || steps > MAX_STEPS) return TOO_INVOLVED;
      depth++;
      const value = valueOf(unwrapped(node), scope);
      depth--;
      return value;
    },
    instanceOf(type, role) {
      const instance = instances[role].get(type) ?? new Instance(type, role, outermost);
      instances[role].set(type, instance);
      return instance;
    },
  };
  const outermost = new Scope(evaluator);
  return outermost;
}

function valueOf(node: TS.Expression, scope: Scope): Value {
  if (ts.isIdentifier(node)) return valueOfMeaning(scope.source.names.meaningOf(node), node.text, scope, node);
  if (ts.isPropertyAccessExpression(node)) return memberOf(scope.evaluate(node.expression), node.name.text);
  if (ts.isElementAccessExpression(node)) {
    return elementOf(scope.evaluate(node.expression), scope.evaluate(node.argumentExpression));
  }
  if (ts.isCallExpression(node)) return resultOfCall(node, scope);
  if (ts.isNewExpression(node)) return resultOfNew(node, scope);
  if (ts.isConditionalExpression(node)) return resultOfChoice(node, scope);
  if (ts.isPrefixUnaryExpression(node)) return resultOfPrefix(node, scope);
  if (ts.isBinaryExpression(node)) {
    const operator = ts.tokenToString(node.operatorToken.kind) ?? '';
    if (operator === '&&' && decide(node.left, scope) === false) return undefined;
    return operate(operator, scope.evaluate(node.left), () => scope.evaluate(node.right));
  }
  return node.kind === ts.SyntaxKind.ThisKeyword ? (scope.self ?? selfAt(node, scope)) : valueOfLiteral(node, scope);
}

function valueOfLiteral(node: TS.Expression, scope: Scope): Value {
  if (ts.isStringLiteral(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isTemplateLiteral(node)) return templateOf(node, scope);
  if (ts.isTaggedTemplateExpression(node)) return taggedOf(node, scope);
  if (ts.isArrayLiteralExpression(node)) return arrayOf(node, scope);
  if (ts.isObjectLiteralExpression(node)) return objectOf(node, scope);
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return new AppFunction(node, scope);
  if (ts.isRegularExpressionLiteral(node)) return regExpOf(node);
  if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
  if (node.kind === ts.SyntaxKind.FalseKeyword) return false;
  return node.kind === ts.SyntaxKind.NullKeyword ? null : new Unknown();
}

function selfAt(node: TS.Node, scope: Scope): Value {
  const type = classAround(node);
  const member = ts.findAncestor(node, ({ parent }) => parent === type) as TS.Declaration | undefined;
  if (!type || !member) return new Unknown();
  return hasModifier(member, ts.ModifierFlags.Static)
    ? new ClassValue(type, scope)
    : scope.evaluator.instanceOf(type, 'service');
}

function resultOfCall(node: TS.CallExpression, scope: Scope): Value {
  const callee = unwrapped(node.expression);
  const [first] = node.arguments;
  if (callee.kind === ts.SyntaxKind.ImportKeyword) {
    if (!first || !ts.isStringLiteralLike(first)) return new Unknown('its import is made at run time');
    return valueOfMeaning(scope.source.names.meaningOf(first), first.getText(), scope);
  }
  const name = isAccess(callee) ? keyOf(callee) : undefined;
  if (!isAccess(callee) || name === undefined) return callValue(scope.evaluate(callee), argumentsOf(node, scope), node);
  return callMethod(scope.evaluate(callee.expression), name, argumentsOf(node, scope), node);
}

function resultOfNew(node: TS.NewExpression, scope: Scope): Value {
  return mapOptions(scope.evaluate(node.expression), (type) =>
    type instanceof ClassValue
      ? new Instance(type.type, 'new', scope.outermost, argumentsOf(node, scope))
      : new Unknown(),
  );
}

/** From a spread of unknown length on, every argument is unknown. */
function argumentsOf(node: TS.CallExpression | TS.NewExpression, scope: Scope): readonly Value[] {
  const items = itemsFrom(node.arguments ?? [], scope);
  const known = items
    .slice(
      0,
      items.findIndex(({ isSure }) => !isSure),
    )
    .map(({ value }) => value);
  return new List(items).values ?? [...known, ...Array.from({ length: MAX_SPREAD_ARGUMENTS }, () => new Unknown())];
}

function resultOfChoice({ condition, whenTrue, whenFalse }: TS.ConditionalExpression, scope: Scope): Value {
  const truth = decide(condition, scope);
  if (truth !== undefined) return scope.evaluate(truth ? whenTrue : whenFalse);
  const choice = choose(scope.evaluate(whenTrue), scope.evaluate(whenFalse));
  // A comparison that the source settles has a side that may never be taken. A flag is there to be switched.
  const isSettled = isComparison(condition) && truthOf(scope.evaluate(condition)) !== undefined;
  return isSettled ? either([choice]) : choice;
}

function isComparison(condition: TS.Expression): boolean {
  const node = unwrapped(condition);
  if (ts.isPrefixUnaryExpression(node)) return isComparison(node.operand);
  return ts.isBinaryExpression(node) || (ts.isCallExpression(node) && node.arguments.length > 0);
}

function resultOfPrefix({ operator, operand }: TS.PrefixUnaryExpression, scope: Scope): Value {
  const value = scope.evaluate(operand);
  if (operator === ts.SyntaxKind.ExclamationToken) return negate(value);
  return operator === ts.SyntaxKind.MinusToken && typeof value === 'number' ? -value : hole(undefined, 'number');
}
