import type TS from 'typescript';
import { once } from '../collections';
import { ts } from '../compilers';
import { calleeNameOf, decoratorsOf, nameOf } from '../source/syntax';
import { LinkValue, Packaged } from '../values/router-values';
import { hole } from '../values/text';
import { Callable, either, List, mapOptions, Shape, Unknown, type Value } from '../values/value';
import { injectionOf, PackageValue } from './packages';
import { CIRCULAR, type Scope } from './scope';

/** Generic types that are taken for what they hold. */
const CARRIERS = ['Observable', 'Promise', 'Readonly', 'Partial', 'Required', 'NonNullable'];
const SIGNALS = ['Signal', 'WritableSignal', 'InputSignal'];
const MADE_BY_ANGULAR = ['Injectable', 'Service', 'Component', 'Directive', 'Pipe'];
const MAX_DEPTH = 8;

/**
 * A value, with what the type of its variable, field or function tells where it is unknown. With no declared type, that
 * of its `first` value counts.
 */
export function orDeclared(value: Value, declaration: TS.Node, scope: Scope, first?: Value): Value {
  const { type } = declaration as { type?: TS.TypeNode };
  return mapOptions(value, (option) => {
    // What Angular's own functions give is looked at later, for routes.
    const isOpaque = option instanceof Unknown && !(option instanceof Packaged && option.from.startsWith('@angular/'));
    if (!isOpaque || option === CIRCULAR) return option;
    const unknown = option.named(nameOf(declaration));
    return type ? valueOfType(type, unknown, scope) : ofSameType(first, unknown);
  });
}

function ofSameType(example: Value, unknown: Unknown): Value {
  if (typeof example === 'number') return hole(unknown.name, 'number');
  if (typeof example === 'string') return hole(unknown.name);
  return example instanceof Callable
    ? new Callable((args, origin) => ofSameType(example.call(args, origin), unknown))
    : unknown;
}

/** What a type tells of a value. */
export function valueOfType(type: TS.TypeNode | undefined, unknown: Unknown, scope: Scope, depth = 0): Value {
  if (!type || depth > MAX_DEPTH) return unknown;
  const inner = (node: TS.TypeNode): Value => valueOfType(node, unknown, scope, depth + 1);
  if (type.kind === ts.SyntaxKind.StringKeyword) return hole(unknown.name);
  if (type.kind === ts.SyntaxKind.NumberKeyword) return hole(unknown.name, 'number');
  if (ts.isLiteralTypeNode(type) && ts.isStringLiteral(type.literal)) return type.literal.text;
  if (ts.isUnionTypeNode(type)) return either(type.types.filter((one) => !isNullishType(one)).map(inner));
  if (ts.isParenthesizedTypeNode(type)) return inner(type.type);
  if (ts.isArrayTypeNode(type)) return new List([{ value: inner(type.elementType), isSure: false }]);
  if (ts.isTypeLiteralNode(type)) return shapeOf(type.members, scope);
  return ts.isTypeReferenceNode(type) ? valueOfReference(type, unknown, scope, inner) : unknown;
}

function valueOfReference(
  { typeName, typeArguments }: TS.TypeReferenceNode,
  unknown: Unknown,
  scope: Scope,
  inner: (type: TS.TypeNode) => Value,
): Value {
  const meaning = scope.source.names.meaningOf(typeName);
  if (meaning.kind === 'declared') return valueOfDeclaredType(meaning.declaration, unknown, scope, inner);
  const name = meaning.kind === 'imported' ? (meaning.name ?? '') : typeName.getText();
  const [argument] = typeArguments ?? [];
  if (argument && CARRIERS.includes(name)) return inner(argument);
  if (argument && SIGNALS.includes(name)) return new Callable(() => inner(argument));
  if (name === 'Record' || name === 'Params') return new Shape(new Map(), true);
  if (meaning.kind !== 'imported') return unknown;

  const token = new PackageValue(meaning.from, name);
  if (token.isAngulars('UrlTree')) return new LinkValue({ kind: 'url', url: unknown }, true);
  const injected = injectionOf(token, typeName, false);
  return injected instanceof Unknown ? unknown : injected;
}

function valueOfDeclaredType(
  declaration: TS.Declaration,
  unknown: Unknown,
  scope: Scope,
  inner: (type: TS.TypeNode) => Value,
): Value {
  if (ts.isTypeAliasDeclaration(declaration)) return inner(declaration.type);
  if (ts.isInterfaceDeclaration(declaration)) return shapeOf(declaration.members, scope);
  if (ts.isEnumDeclaration(declaration)) return hole(unknown.name);
  if (!ts.isClassLike(declaration)) return unknown;
  const isService = decoratorsOf(declaration).some((call) => MADE_BY_ANGULAR.includes(calleeNameOf(call) ?? ''));
  const isReplaced = scope.source.providersOf(nameOf(declaration) ?? '').length > 0;
  return isReplaced ? unknown : scope.evaluator.instanceOf(declaration, isService ? 'service' : 'data');
}

function shapeOf(members: readonly TS.TypeElement[], scope: Scope): Shape {
  const properties = members.filter(ts.isPropertySignature);
  return new Shape(
    new Map(properties.map((one) => [nameOf(one) ?? '', once(() => orDeclared(new Unknown(), one, scope))])),
    true,
  );
}

function isNullishType(type: TS.TypeNode): boolean {
  const { kind } = ts.isLiteralTypeNode(type) ? type.literal : type;
  return kind === ts.SyntaxKind.NullKeyword || kind === ts.SyntaxKind.UndefinedKeyword;
}
