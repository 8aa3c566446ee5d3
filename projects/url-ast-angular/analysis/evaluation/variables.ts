import type TS from 'typescript';
import { ts } from '../compilers';
import { siteOf } from '../site';
import {
  calleeNameOf,
  containerOf,
  decoratorsOf,
  holderOf,
  isWithin,
  nameOf,
  receiverOf,
  walk,
} from '../source/syntax';
import { isReplacement, listBehind, type Write } from '../source/writes';
import { callMethod } from '../values/methods';
import { memberOf, operate } from '../values/operators';
import { Packaged } from '../values/router-values';
import { renamed } from '../values/text';
import { anyItemOf, either, Either, itemsOf, List, mapOptions, Unknown, type Value } from '../values/value';
import { afterWrite } from './changes';
import { orDeclared } from './declared';
import { injectionOf } from './packages';
import { CIRCULAR, type Scope } from './scope';

/** What declares a name that holds a value. */
export type Variable = TS.VariableDeclaration | TS.ParameterDeclaration | TS.BindingElement;

const GET_THE_VALUE = /^(map|tap|filter|\w+Map)$/;

/** The value of a variable where it is read. With no `reader`, it is read from another file. */
export function readVariable(variable: Variable, from: Scope, reader?: TS.Node): Value {
  const scope = from.holding(variable);
  const { source } = scope;
  const container = containerOf(variable);
  const writes = source.writes.toVariable(variable);
  const isInOrder = reader !== undefined && writes.length > 0 && containerOf(reader) === container;
  const first = scope.remember(variable, () => initialValue(variable, scope));
  if (first === CIRCULAR && ts.isSourceFile(container)) {
    source.report(siteOf(variable), `The value of ${nameOf(variable)} depends on itself, as in an import cycle.`, {
      isGap: false,
    });
  }

  const value = isInOrder
    ? afterWrites(first, variable, scope, reader)
    : scope.remember(writes.length > 0 ? writes : variable, () => afterWrites(first, variable, scope));
  const typed = writes.length > 0 ? orDeclared(value, variable, scope, first) : value;
  return behindName(isTestedElsewhere(typed, variable) ? either([typed]) : typed, nameOf(variable));
}

/** A local choice that is read more than once may be tested first, as in `if (url !== 'none')`. */
function isTestedElsewhere(value: Value, variable: Variable): boolean {
  const container = containerOf(variable);
  if (!(value instanceof Either) || value.certainty === 'guessed' || !ts.isFunctionLike(container)) return false;
  let mentions = 0;
  walk(container, (node) => {
    if (ts.isIdentifier(node) && node.text === nameOf(variable)) mentions++;
  });
  return mentions > 2;
}

/** A value as it is when a name holds it. What is unknown takes that name, for messages. */
export function behindName(value: Value, name: string | undefined): Value {
  if (value instanceof Unknown && value !== CIRCULAR) return value.named(name);
  if (typeof value === 'string') return renamed(value, name);
  if (!(value instanceof Either)) return value;
  return value.options.length > 0 ? either([value], 'named') : new Unknown(undefined, name);
}

function afterWrites(first: Value, variable: Variable, scope: Scope, reader?: TS.Node): Value {
  const container = containerOf(variable);
  const isLocal = ({ node }: Write): boolean => containerOf(node) === container;
  const writes = scope.source.writes.toVariable(variable);
  let value = first;
  for (const write of [...writes.filter(isLocal), ...writes.filter((write) => !isLocal(write))]) {
    const { node } = write;
    const isEarlier = isLocal(write) && (!reader || node.end <= reader.pos);
    if (isEarlier || !reader || !isLocal(write) || mayStillCount(write, reader)) {
      value = afterWrite(value, write, scope, isEarlier && alwaysPrecedes(node, reader ?? variable));
    }
  }
  return value;
}

/** A later write counts if a loop comes back to the reader, or if it changes the very object that was read. */
function mayStillCount(write: Write, reader: TS.Node): boolean {
  const loop = ts.findAncestor(write.node, (node) => ts.isIterationStatement(node, false) && isWithin(reader, node));
  return loop !== undefined || (!isReplacement(write) && !isWithin(reader, write.node));
}

function alwaysPrecedes(write: TS.Node, reader: TS.Node): boolean {
  const statement = holderOf(write);
  const block = statement.parent;
  const isInBlock = ts.isBlock(block) || ts.isSourceFile(block) || ts.isCaseClause(block);
  return ts.isExpressionStatement(statement) && isInBlock && isWithin(reader, block);
}

function initialValue(variable: Variable, scope: Scope): Value {
  if (ts.isBindingElement(variable)) return withDefault(destructured(variable, scope), variable, scope);
  const args = scope.frame?.node === variable.parent ? scope.frame.args : undefined;
  if (ts.isParameter(variable) && args)
    return orDeclared(withDefault(argumentFor(variable, args), variable, scope), variable, scope);

  const value =
    ts.isVariableDeclaration(variable) && variable.initializer
      ? scope.evaluate(variable.initializer)
      : givenTo(variable, scope);
  return variable.type ? orDeclared(value, variable, scope) : value;
}

function withDefault(value: Value, { initializer }: Variable, scope: Scope): Value {
  if (!initializer) return value;
  return mapOptions(value, (option) =>
    option === null ? null : operate('??', option, () => scope.evaluate(initializer)),
  );
}

function argumentFor(parameter: TS.ParameterDeclaration, args: readonly Value[]): Value {
  const index = parameter.parent.parameters.indexOf(parameter);
  return parameter.dotDotDotToken ? new List(args.slice(index).map((value) => ({ value, isSure: true }))) : args[index];
}

function destructured(element: TS.BindingElement, scope: Scope): Value {
  const pattern = element.parent;
  const whole = readVariable(pattern.parent, scope);
  if (element.dotDotDotToken)
    return ts.isArrayBindingPattern(pattern) ? new List(itemsOf(new Unknown())) : new Unknown();
  if (ts.isArrayBindingPattern(pattern)) return memberOf(whole, String(pattern.elements.indexOf(element)));
  const key = element.propertyName ?? element.name;
  return 'text' in key ? memberOf(whole, key.text) : new Unknown();
}

/** What a variable gets without an initializer: an item of a list, the value of a stream, or nothing yet. */
function givenTo(variable: TS.VariableDeclaration | TS.ParameterDeclaration, scope: Scope): Value {
  const list = listBehind(variable);
  if (list) return anyItemOf(scope.evaluate(list));
  if (ts.isParameter(variable)) {
    return injectedInto(variable, scope) ?? streamedTo(variable, scope) ?? new Unknown('it comes from a parameter');
  }
  const isPlain = ts.isVariableStatement(variable.parent.parent) && scope.source.writes.toVariable(variable).length > 0;
  return isPlain ? either([]) : new Unknown();
}

/** What injection gives a constructor, or a function with a default such as `router = inject(Router)`. */
function injectedInto(parameter: TS.ParameterDeclaration, scope: Scope): Value {
  const { initializer, type, parent } = parameter;
  if (initializer && ts.isCallExpression(initializer) && calleeNameOf(initializer) === 'inject')
    return scope.evaluate(initializer);
  if (!ts.isConstructorDeclaration(parent)) return undefined;

  const decorator = (name: string): TS.CallExpression | undefined =>
    decoratorsOf(parameter).find((call) => calleeNameOf(call) === name);
  const typeName = type && ts.isTypeReferenceNode(type) && ts.isIdentifier(type.typeName) ? type.typeName : undefined;
  const named = decorator('Inject')?.arguments[0] ?? typeName;
  const token = named && scope.evaluate(named);
  // The app's own classes go by their declared type, which tells a service from data.
  return token instanceof Packaged ? injectionOf(token, parameter, !decorator('SkipSelf')) : undefined;
}

/** What `subscribe`, `then` or an operator within `pipe` hands to a callback. */
function streamedTo(parameter: TS.ParameterDeclaration, scope: Scope): Value {
  const callback = observerOf(parameter.parent) ?? parameter.parent;
  const call = holderOf(callback);
  const isFirst = ts.isCallExpression(call) && call.arguments[0] === callback;
  if (!isFirst || parameter.parent.parameters[0] !== parameter) return undefined;
  const receiver = receiverOf(call);
  if (receiver) return ['subscribe', 'then'].includes(calleeNameOf(call) ?? '') ? scope.evaluate(receiver) : undefined;

  const pipe = call.parent;
  const isOperator =
    ts.isCallExpression(pipe) && calleeNameOf(pipe) === 'pipe' && GET_THE_VALUE.test(calleeNameOf(call) ?? '');
  const stream = isOperator ? receiverOf(pipe) : undefined;
  if (!isOperator || !stream) return undefined;
  const before = pipe.arguments.slice(0, pipe.arguments.indexOf(call)).map((operator) => scope.evaluate(operator));
  return callMethod(scope.evaluate(stream), 'pipe', before, pipe);
}

/** The object whose `next` a function is. */
function observerOf(callback: TS.Node): TS.Node | undefined {
  const member = ts.isMethodDeclaration(callback) ? callback : callback.parent;
  return nameOf(member) === 'next' && ts.isObjectLiteralExpression(member.parent) ? member.parent : undefined;
}
