import type TS from 'typescript';
import { ts } from '../../analysis/compilers';
import type { Source } from '../../analysis/source/source';
import {
  calleeNameOf,
  containerOf,
  expressionOf,
  hasModifier,
  isAccess,
  keyOf,
  nameOf,
  receiverOf,
} from '../../analysis/source/syntax';
import type { References } from '../app/references';

const MOUNTS_IT = /^(provideRouter|provideRoutes|RouterModule\.(forRoot|forChild)|RouterTestingModule\.withRoutes)$/;
const PASSES_IT_ON = /^(of|Promise\.resolve|toRoute)$|\.concat$/;
const ADDS_TO_TABLE = ['push', 'unshift'];
const ROUTE_TYPE = /^(Promise<|Observable<|Array<)?(Routes|Route|Route\[\])>?$/;

/**
 * Follows a route from its literal to the router. Code that copies a route, or gives it another path, would get the
 * checks of `toRoute` with it, and a type of the app's own does not fit what `toRoute` gives.
 */
export class Flow {
  private readonly known = new Map<TS.Node, TS.Node | undefined>();

  /** @param wrapper - A function that was given the routes. They are followed until it returns them. */
  constructor(
    private readonly source: Source,
    private readonly references: readonly References[],
    private readonly wrapper?: TS.Node,
  ) {}

  /** The first code that does something with a route or a table, other than hand it to the router. */
  otherUseOf(node: TS.Node): TS.Node | undefined {
    if (!this.known.has(node)) {
      this.known.set(node, undefined);
      this.known.set(node, this.follow(node));
    }
    return this.known.get(node);
  }

  private follow(node: TS.Node): TS.Node | undefined {
    const { parent } = node;
    if (isPassedThrough(node)) return foreignTypeOf(parent) ?? this.otherUseOf(parent);
    if (isName(parent)) return this.throughName(parent);
    if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent))
      return this.throughProperty(parent);
    if (ts.isReturnStatement(parent)) return this.throughFunction(containerOf(parent));
    if (ts.isArrowFunction(parent)) return this.throughFunction(parent);
    if (ts.isCallExpression(parent))
      return parent.expression === node ? this.otherUseOf(parent) : this.throughCall(parent, node);
    if (!isAccess(parent)) return node;
    if (ADDS_TO_TABLE.includes(keyOf(parent) ?? '')) return undefined;
    return ['concat', 'catch'].includes(keyOf(parent) ?? '') ? this.otherUseOf(parent) : node;
  }

  private throughName(declaration: TS.Node): TS.Node | undefined {
    const isTakenApart = ts.isVariableDeclaration(declaration) && !ts.isIdentifier(declaration.name);
    if (isTakenApart) return declaration;
    const uses = this.references.flatMap((some) => some.to(declaration));
    return foreignTypeOf(declaration) ?? uses.map((use) => this.otherUseOf(use)).find(Boolean);
  }

  private throughProperty(property: TS.PropertyAssignment | TS.ShorthandPropertyAssignment): TS.Node | undefined {
    const name = nameOf(property) ?? '';
    if (name === 'children')
      return this.wrapper && !hasEmptyPath(property.parent) ? property : this.otherUseOf(property.parent);
    const isProvided = /\bprovide:\s*ROUTES\b/.test(property.parent.getText()) && name.startsWith('use');
    return name === 'loadChildren' || isProvided ? undefined : property;
  }

  /** A function stands for the routes that it gives. */
  private throughFunction(owner: TS.Node): TS.Node | undefined {
    if (owner === this.wrapper) return undefined;
    if (ts.isFunctionDeclaration(owner)) return this.throughName(owner);
    if (ts.isMethodDeclaration(owner)) return nameOf(owner) === 'loadChildren' ? undefined : owner;
    return foreignTypeOf(owner) ?? this.otherUseOf(owner);
  }

  private throughCall(call: TS.CallExpression, argument: TS.Node): TS.Node | undefined {
    const callee = call.expression.getText();
    const name = calleeNameOf(call) ?? '';
    if (MOUNTS_IT.test(callee) || name === 'resetConfig') return undefined;
    if (PASSES_IT_ON.test(callee) || name === 'then') return this.otherUseOf(call);
    const wrapper = this.wrapper ? undefined : this.functionCalledBy(call);
    if (wrapper) return this.throughWrapper(wrapper, call, argument);
    const table = ADDS_TO_TABLE.includes(name) ? receiverOf(call) : undefined;
    const declaration = table && this.source.names.declarationOf(table);
    // An untyped table has taken its type from its first routes.
    return declaration && ts.isVariableDeclaration(declaration) && declaration.type
      ? this.throughName(declaration)
      : call;
  }

  /** What `withShell(routes)` gives stands for the routes, if all that it does with them is to hand them back. */
  private throughWrapper(
    wrapper: TS.SignatureDeclaration,
    call: TS.CallExpression,
    argument: TS.Node,
  ): TS.Node | undefined {
    const index = call.arguments.findIndex((one) => one === argument);
    const parameter = wrapper.parameters.find((one, at) => at === index || one.dotDotDotToken);
    const isPlain =
      parameter && ts.isIdentifier(parameter.name) && !call.arguments.slice(0, index).some(ts.isSpreadElement);
    if (!isPlain) return call;
    return new Flow(this.source, this.references, wrapper).throughName(parameter) ?? this.otherUseOf(call);
  }

  /** The app's function or static method that a call is sure to run. */
  private functionCalledBy(call: TS.CallExpression): TS.SignatureDeclaration | undefined {
    const declaration = this.source.names.declarationOf(call.expression);
    if (!declaration) return undefined;
    const isConstant = ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
    const isFixed =
      isConstant || ts.isFunctionDeclaration(declaration) || hasModifier(declaration, ts.ModifierFlags.Static);
    const called = (declaration as TS.VariableDeclaration).initializer ?? declaration;
    return isFixed && ts.isFunctionLike(called) && 'body' in called && called.body ? called : undefined;
  }
}

function hasEmptyPath(route: TS.Node): boolean {
  const path = expressionOf(route, 'path');
  return path !== undefined && ts.isStringLiteralLike(path) && path.text === '';
}

function isName(node: TS.Node): boolean {
  return ts.isVariableDeclaration(node) || ts.isBindingElement(node) || ts.isExportAssignment(node);
}

/** Whether what holds a node has that node's value, or has it among its items. */
function isPassedThrough(node: TS.Node): boolean {
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return parent.condition !== node;
  if (ts.isSpreadElement(parent)) return true;
  const isWrapper =
    ts.isParenthesizedExpression(parent) || ts.isAssertionExpression(parent) || ts.isSatisfiesExpression(parent);
  return isWrapper || ts.isAwaitExpression(parent) || ts.isArrayLiteralExpression(parent);
}

/** The type that a node states, unless it is Angular's own for routes. */
function foreignTypeOf(node: TS.Node): TS.Node | undefined {
  const { type } = node as { type?: TS.TypeNode };
  if (!type) return undefined;
  const name = /\bRoutes?\b/.exec(type.getText())?.[0] ?? '';
  const isAngulars = new RegExp(`\\b${name}\\b[^;'"]*from\\s*.@angular/router.`).test(node.getSourceFile().text);
  return ROUTE_TYPE.test(type.getText()) && isAngulars ? undefined : type;
}
