import type TS from 'typescript';
import { addTo } from '../collections';
import { ts } from '../compilers';
import type { Names } from './names';
import { calleeNameOf, holderOf, isAccess, keyOf, receiverOf, unwrapped } from './syntax';

/** The members that lead from a variable or a field to what is changed. `undefined` stands for any. */
export type Path = readonly (string | undefined)[];

/** An assignment, or a call that changes something in place. */
export interface Write {
  readonly node: TS.Node;
  readonly path: Path;
  /** `=`, `+=`, the name of a method such as `push`, or `other`. */
  readonly operation: string;
  readonly operands: readonly TS.Expression[];
}

/** The methods that change a list, a signal or a map in place. */
export const MUTATORS = ['push', 'unshift', 'splice', 'pop', 'shift', 'sort', 'reverse', 'set', 'update'];

/** The methods of a list that hand each item to a function. */
export const ITERATORS = ['forEach', 'map', 'flatMap', 'filter', 'find', 'some', 'every'];

const MAX_ALIASES = 8;

/** Everything that the app's code changes, by what is changed. */
export class Writes {
  private readonly ofVariables = new Map<TS.Node, Write[]>();
  private readonly ofOwnFields = new Map<string | undefined, Write[]>();
  private readonly fromOutside = new Map<string, TS.Node[]>();
  private readonly statementCalls: TS.CallExpression[] = [];

  constructor(private readonly names: Names) {}

  /** The writes to a variable or a parameter, or to something in it. */
  toVariable(declaration: TS.Node): readonly Write[] {
    return this.ofVariables.get(declaration) ?? [];
  }

  /** The writes to `this[name]` in any class. With no name, those that may change any field. */
  toOwnField(name: string | undefined): readonly Write[] {
    return this.ofOwnFields.get(name) ?? [];
  }

  /** The accesses through which a member of that name is changed, on anything but `this`. */
  toOthersField(name: string): readonly TS.Node[] {
    return this.fromOutside.get(name) ?? [];
  }

  /** Takes note of a node, if it is a write. */
  note(node: TS.Node): void {
    if (ts.isBinaryExpression(node)) this.noteAssignment(node);
    else if (ts.isCallExpression(node)) this.noteCall(node);
    else if (ts.isDeleteExpression(node)) this.add(node.expression, otherWrite(node));
    else if (isStep(node)) this.add(node.operand, otherWrite(node));
  }

  /** After all nodes are noted: what is handed to a function that changes its parameter is changed too. */
  followArguments(): void {
    for (const call of this.statementCalls) {
      const callee = ts.isIdentifier(call.expression) ? this.names.declarationOf(call.expression) : undefined;
      const definition = callee && ts.isVariableDeclaration(callee) ? callee.initializer : callee;
      if (!definition || !ts.isFunctionLike(definition)) continue;
      definition.parameters.forEach((parameter, index) => {
        const argument = call.arguments[index];
        const changes = this.toVariable(parameter).filter((write) => !isReplacement(write));
        for (const { path } of changes) if (argument) this.add(argument, { ...otherWrite(call), path });
      });
    }
  }

  private noteAssignment(node: TS.BinaryExpression): void {
    const { left, operatorToken, right } = node;
    const { kind } = operatorToken;
    if (kind < ts.SyntaxKind.FirstAssignment || kind > ts.SyntaxKind.LastAssignment) return;
    if (ts.isArrayLiteralExpression(left) || ts.isObjectLiteralExpression(left)) {
      for (const target of targetsOfPattern(left)) this.add(target, { node, path: [], operation: '=', operands: [] });
    } else {
      this.add(left, { node, path: [], operation: ts.tokenToString(kind) ?? 'other', operands: [right] });
    }
  }

  private noteCall(node: TS.CallExpression): void {
    const name = calleeNameOf(node) ?? '';
    const receiver = receiverOf(node);
    const [first] = node.arguments;
    if (receiver && MUTATORS.includes(name)) {
      this.add(receiver, { node, path: [], operation: name, operands: node.arguments });
    } else if (name === 'assign' && first) {
      this.add(first, { ...otherWrite(node), path: [undefined] });
    } else if (first && ts.isExpressionStatement(holderOf(node))) {
      this.statementCalls.push(node);
    }
  }

  /** Files a write under the variable or the field that its target starts at. */
  private add(written: TS.Expression, write: Write, aliases = 0): void {
    const target = unwrapped(written);
    const below = (key: string | undefined): Write => ({ ...write, path: [key, ...write.path] });
    if (isAccess(target)) {
      const key = keyOf(target);
      if (unwrapped(target.expression).kind === ts.SyntaxKind.ThisKeyword) return addTo(this.ofOwnFields, key, write);
      if (key !== undefined) addTo(this.fromOutside, key, target);
      this.add(target.expression, below(key), aliases);
    } else if (target.kind === ts.SyntaxKind.ThisKeyword) {
      // `this.update()` is a method of the class, and `Object.assign(this, …)` may change any field.
      if (write.path.length > 0) addTo(this.ofOwnFields, write.path[0], { ...write, path: write.path.slice(1) });
    } else if (ts.isCallExpression(target)) {
      const list = ['find', 'findLast', 'at'].includes(calleeNameOf(target) ?? '') ? receiverOf(target) : undefined;
      if (list) this.add(list, below(undefined), aliases);
    } else if (ts.isIdentifier(target)) {
      this.addToVariable(target, write, aliases);
    }
  }

  private addToVariable(name: TS.Identifier, write: Write, aliases: number): void {
    const declaration = this.names.declarationOf(name);
    if (!declaration) return;
    addTo(this.ofVariables, declaration, write);
    if (isReplacement(write) || aliases >= MAX_ALIASES) return;

    // The variable may be another name for something, or for an item of it.
    const list = listBehind(declaration);
    if (list) this.add(list, { ...write, path: [undefined, ...write.path] }, aliases + 1);
    else if (ts.isVariableDeclaration(declaration) && declaration.initializer) {
      this.add(declaration.initializer, write, aliases + 1);
    }
  }
}

/** The list whose items a variable takes in turn, in a `for…of` or as the parameter of a callback. */
export function listBehind(declaration: TS.Node): TS.Expression | undefined {
  const outer = declaration.parent.parent as TS.Node | undefined;
  if (!outer) return undefined;
  if (ts.isVariableDeclaration(declaration)) return ts.isForOfStatement(outer) ? outer.expression : undefined;
  const isFirstParameter = ts.isParameter(declaration) && declaration.parent.parameters[0] === declaration;
  const isCallback = isFirstParameter && ts.isCallExpression(outer) && ITERATORS.includes(calleeNameOf(outer) ?? '');
  return isCallback ? receiverOf(outer) : undefined;
}

/** Whether a write gives its variable or field another value, and so leaves the old value as it is. */
export function isReplacement({ node, path }: Write): boolean {
  return path.length === 0 && !ts.isCallExpression(node);
}

function otherWrite(node: TS.Node): Write {
  return { node, path: [], operation: 'other', operands: [] };
}

function isStep(node: TS.Node): node is TS.PrefixUnaryExpression | TS.PostfixUnaryExpression {
  const isUnary = ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node);
  return isUnary && [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(node.operator);
}

function targetsOfPattern(node: TS.Node): TS.Expression[] {
  if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(targetsOfPattern);
  if (ts.isObjectLiteralExpression(node)) return node.properties.flatMap(targetsOfPattern);
  if (ts.isPropertyAssignment(node)) return targetsOfPattern(node.initializer);
  if (ts.isShorthandPropertyAssignment(node)) return [node.name];
  if (ts.isSpreadElement(node) || ts.isSpreadAssignment(node)) return [node.expression];
  return ts.isBinaryExpression(node) ? [node.left] : [node as TS.Expression];
}
