import type { AST, BindingPipe, Call, LiteralMap, PropertyRead, SafeCall, SafePropertyRead } from '@angular/compiler';
import { ng } from '../compilers';
import { callMethod, callValue } from '../values/methods';
import { behindPrefix, choose, concatenate, elementOf, memberOf, operate } from '../values/operators';
import { LinkValue } from '../values/router-values';
import { TemplateValue } from '../values/typed-urls';
import { itemsOf, List, Shape, Unknown, type Value } from '../values/value';

/** What the names and the pipes of a template's expression mean. */
export interface Environment {
  /** The component. */
  readonly self: Value;
  readonly prefixPipes: readonly string[];
  /** The value of a name that the template itself declares. */
  local(name: string): { readonly value: Value } | undefined;
}

/** Whether an expression is a call, with or without `?.`. */
export function isCall(node: AST): node is Call | SafeCall {
  return node instanceof ng.Call || node instanceof ng.SafeCall;
}

/** Whether an expression reads a name or a member. */
export function isRead(node: AST): node is PropertyRead | SafePropertyRead {
  return node instanceof ng.PropertyRead || node instanceof ng.SafePropertyRead;
}

/** An expression and all that it holds. It goes by no list of node types, since those differ between majors. */
export function nodesIn(node: AST): AST[] {
  const inner = Object.values(node).flat() as unknown[];
  return [node, ...inner.filter((one) => one instanceof ng.AST).flatMap(nodesIn)];
}

/** The value of an expression of a template. */
export function evaluateInTemplate(node: AST, environment: Environment): Value {
  const valueOf = (inner: AST): Value => evaluateInTemplate(inner, environment);
  if (node instanceof ng.ASTWithSource) return valueOf(node.ast as AST);
  if (node instanceof ng.ThisReceiver || node instanceof ng.ImplicitReceiver) return environment.self;
  if (isRead(node))
    return (localFor(node, environment) ?? { value: memberOf(valueOf(node.receiver), node.name) }).value;
  if (isCall(node)) return resultOfCall(node, environment);
  if (node instanceof ng.KeyedRead || node instanceof ng.SafeKeyedRead) {
    return elementOf(valueOf(node.receiver), valueOf(node.key));
  }
  if (node instanceof ng.BindingPipe) return piped(node, valueOf(node.exp), node.args.map(valueOf), environment);
  if (node instanceof ng.Conditional) return choose(valueOf(node.trueExp), valueOf(node.falseExp));
  if (node instanceof ng.Binary && !(node instanceof ng.Unary)) {
    return operate(node.operation, valueOf(node.left), () => valueOf(node.right));
  }
  return valueOfLiteral(node, valueOf);
}

function valueOfLiteral(node: AST, valueOf: (inner: AST) => Value): Value {
  if (node instanceof ng.LiteralPrimitive) return node.value;
  if (node instanceof ng.Unary && node.expr instanceof ng.LiteralPrimitive)
    return Number(node.operator + String(node.expr.value));
  if (node instanceof ng.EmptyExpr) return undefined;
  if (node instanceof ng.LiteralMap) return shapeOf(node, valueOf);
  if (node instanceof ng.LiteralArray) {
    const items = node.expressions.flatMap((item) =>
      isOfKind(item, 'SpreadElement') ? itemsOf(valueOf(item.expression)) : { value: valueOf(item), isSure: true },
    );
    return new List(items);
  }
  const joined = (texts: readonly string[], between: readonly AST[]): Value =>
    concatenate(texts.flatMap((text, index) => (between[index] ? [text, valueOf(between[index])] : text)));
  if (node instanceof ng.Interpolation) return joined(node.strings, node.expressions);
  if (isOfKind(node, 'TemplateLiteral'))
    return joined(
      node.elements.map(({ text }) => text),
      node.expressions,
    );
  const isWrapper = node instanceof ng.NonNullAssert || isOfKind(node, 'ParenthesizedExpression');
  return isWrapper ? valueOf(node.expression) : new Unknown();
}

/** `instanceof`, for a class that older majors lack. */
export function isOfKind<Kind extends 'SpreadElement' | 'TemplateLiteral' | 'ParenthesizedExpression'>(
  node: AST,
  kind: Kind,
): node is InstanceType<(typeof ng)[Kind]> {
  return kind in ng && node instanceof ng[kind];
}

function localFor(
  { receiver, name }: PropertyRead | SafePropertyRead,
  environment: Environment,
): { value: Value } | undefined {
  return isImplicit(receiver) ? environment.local(name) : undefined;
}

/** Whether a receiver is the one that stands before a bare name, which may so be a variable of the template. */
export function isImplicit(receiver: AST): boolean {
  return receiver instanceof ng.ImplicitReceiver && !(receiver instanceof ng.ThisReceiver);
}

function resultOfCall(call: Call | SafeCall, environment: Environment): Value {
  const { receiver: callee } = call;
  const args = call.args.map((argument) => evaluateInTemplate(argument, environment));
  if (!isRead(callee) || localFor(callee, environment))
    return callValue(evaluateInTemplate(callee, environment), args, call);
  return callee.name === '$any'
    ? args[0]
    : callMethod(evaluateInTemplate(callee.receiver, environment), callee.name, args, call);
}

function piped(pipe: BindingPipe, input: Value, [values]: readonly Value[], { prefixPipes }: Environment): Value {
  const { name } = pipe;
  if (prefixPipes.includes(name)) return behindPrefix(input);
  if (name === 'async') return input;
  // An app may have a pipe of its own by either name.
  const isTyped = (name === 'link' || name === 'commands') && input instanceof TemplateValue;
  if (isTyped) return new LinkValue({ kind: 'typed', template: input, values }, name === 'link', pipe);
  return new Unknown(`it goes through the pipe ${name}`);
}

function shapeOf({ keys, values }: LiteralMap, valueOf: (inner: AST) => Value): Shape {
  const named = keys.flatMap((key, index) => ('key' in key ? [[key.key, valueOf(values[index] as AST)] as const] : []));
  return new Shape(new Map(named.map(([name, value]) => [name, () => value])), named.length < keys.length);
}
