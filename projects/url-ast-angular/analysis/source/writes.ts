import type TS from 'typescript';
import { addTo } from '../collections';
import { ts } from '../compilers';
import type { Names } from './names';
import { calleeNameOf, holderOf, isAccess, keyOf, nameOf, receiverOf, unwrapped } from './syntax';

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

/** A write through a member of something other than `this`. */
export interface OutsideWrite {
  /** What has the member. */
  readonly owner: TS.Expression;
  /** The member's name. */
  readonly key: TS.Node;
  readonly write: Write;
}

/** The methods that change a list, a signal or a map in place. */
export const MUTATORS = ['push', 'unshift', 'splice', 'pop', 'shift', 'sort', 'reverse', 'set', 'update'];

/** The methods of a list that hand each item to a function. */
const ITERATORS = ['forEach', 'map', 'flatMap', 'filter', 'find', 'some', 'every'];

const MAX_ALIASES = 8;

/** Everything that the app's code changes, by what is changed. */
export class Writes {
  private readonly ofVariables = new Map<TS.Node, Write[]>();
  private readonly ofOwnFields = new Map<string | undefined, Write[]>();
  private readonly fromOutside = new Map<string, OutsideWrite[]>();
  private readonly statementCalls = new Map<string | undefined, TS.CallExpression[]>();

  constructor(private readonly names: Names) {}

  /** The writes to a variable or a parameter, or to something in it. */
  toVariable(declaration: TS.Node): readonly Write[] {
    return this.ofVariables.get(declaration) ?? [];
  }

  /** The writes to `this[name]` in any class. With no name, those that may change any field. */
  toOwnField(name: string | undefined): readonly Write[] {
    return this.ofOwnFields.get(name) ?? [];
  }

  /** The writes through a member of that name, on anything but `this`. */
  toOthersField(name: string): readonly OutsideWrite[] {
    return this.fromOutside.get(name) ?? [];
  }

  /** Takes note of a node, if it is a write. */
  note(node: TS.Node): void {
    if (ts.isBinaryExpression(node)) this.noteAssignment(node);
    else if (ts.isCallExpression(node)) this.noteCall(node);
    else if (ts.isDeleteExpression(node)) this.add(node.expression, otherWrite(node));
    else if (isStep(node)) this.add(node.operand, otherWrite(node));
  }

  /**
   * After all nodes are noted: what is handed to a function that changes its parameter is changed too. It goes by the
   * function's name, which at worst makes a value unknown.
   */
  followArguments(): void {
    // A map's iterator also visits the parameters that are added on the way.
    for (const [declaration, writes] of this.ofVariables) {
      if (!ts.isParameter(declaration)) continue;
      const { parent } = declaration;
      const paths = new Map(writes.filter((write) => !isReplacement(write)).map(({ path }) => [path.join(), path]));
      for (const call of this.statementCalls.get(nameOf(parent) ?? nameOf(parent.parent)) ?? []) {
        const argument = call.arguments[parent.parameters.indexOf(declaration)];
        for (const path of paths.values()) if (argument) this.add(argument, { ...otherWrite(call), path });
      }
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
      addTo(this.statementCalls, name, node);
    }
  }

  /** Files a write under the variable or the field that its target starts at. */
  private add(written: TS.Expression, write: Write, aliases = 0): void {
    const target = unwrapped(written);
    if (isAccess(target)) {
      const key = ts.isPropertyAccessExpression(target) ? target.name : target.argumentExpression;
      this.addToMember(keyOf(target), { owner: target.expression, key, write }, aliases);
    } else if (target.kind === ts.SyntaxKind.ThisKeyword) {
      // With no path, it is a call such as `this.update()`, of the class's own method.
      if (write.path.length > 0) addTo(this.ofOwnFields, write.path[0], { ...write, path: write.path.slice(1) });
    } else if (ts.isCallExpression(target)) {
      const list = ['find', 'findLast', 'at'].includes(calleeNameOf(target) ?? '') ? receiverOf(target) : undefined;
      if (list) this.add(list, inside(undefined, write), aliases);
    } else if (ts.isIdentifier(target)) {
      this.addToVariable(target, write, aliases);
    }
  }

  private addToMember(name: string | undefined, outside: OutsideWrite, aliases: number): void {
    const { owner, write } = outside;
    if (name !== undefined && unwrapped(owner).kind !== ts.SyntaxKind.ThisKeyword)
      addTo(this.fromOutside, name, outside);
    this.add(owner, inside(name, write), aliases);
  }

  private addToVariable(name: TS.Identifier, write: Write, aliases: number): void {
    const declaration = this.names.declarationOf(name);
    if (!declaration) return;
    addTo(this.ofVariables, declaration, write);
    if (isReplacement(write) || aliases >= MAX_ALIASES) return;

    // The variable may be another name for something, or for an item of it.
    const list = listBehind(declaration);
    if (list) {
      this.add(list, inside(undefined, write), aliases + 1);
    } else if (ts.isVariableDeclaration(declaration) && declaration.initializer) {
      this.add(declaration.initializer, write, aliases + 1);
    } else if (ts.isBindingElement(declaration)) {
      const { initializer: owner } = declaration.parent.parent;
      const key = declaration.propertyName ?? declaration.name;
      const member = ts.isObjectBindingPattern(declaration.parent) ? key.getText() : undefined;
      if (owner) this.addToMember(member, { owner, key, write }, aliases + 1);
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

function inside(key: string | undefined, write: Write): Write {
  return { ...write, path: [key, ...write.path] };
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
