import type { AST, TmplAstIfBlockBranch, TmplAstNode, TmplAstTemplate } from '@angular/compiler';
import { ng } from '../../analysis/compilers';
import type { Class } from '../../analysis/source/classes';
import { isCall, isImplicit, isOfKind, isRead } from '../../analysis/templates/expressions';
import { boundOn, type Surroundings } from '../../analysis/templates/locals';
import type { Probe } from '../app/types';

const ANY = '(0 as any)';
const ASYNC =
  '(0 as unknown as <T>(source: { subscribe(next: (value: T) => void): unknown } | PromiseLike<T> | null | undefined) => T | null)';
const KEEP_THE_TYPE = ['slice', 'lowercase', 'uppercase', 'titlecase'];
const NUMBERS_OF_LOOP = /^\$?(index|count)$/;

/**
 * An expression of a template as TypeScript, within code that declares and narrows as the blocks round it do. What
 * cannot be said so is `any`, and its link then stays.
 */
export function probeOf(expression: AST, { enclosing, locals }: Surroundings, owner: Class): Probe {
  const parameters = owner.typeParameters ?? [];
  const inAngles = (texts: readonly string[]): string => (texts.length > 0 ? `<${texts.join()}>` : '');
  const self = (owner.name?.text ?? 'any') + inAngles(parameters.map(({ name }) => name.text));
  const writer = new ProbeWriter();
  const lines = [`(function ${inAngles(parameters.map((one) => one.getText()))}(this: ${self}) {`];
  const declared = new Set(enclosing.flatMap(namesDeclaredBy));
  // What is left are references such as `#input`, which the whole template sees.
  for (const name of locals.keys()) if (!declared.has(name)) lines.push(writer.declare(name, ANY));
  for (const [index, node] of enclosing.entries())
    lines.push(...writer.open(node, enclosing[index - 1], enclosing[index + 1]));
  return { before: `${lines.join('\n')}\n`, expression: `(${writer.print(expression)})`, after: '})' };
}

function namesDeclaredBy(node: TmplAstNode): string[] {
  if (node instanceof ng.TmplAstLetDeclaration) return [node.name];
  if (node instanceof ng.TmplAstIfBlockBranch) return node.expressionAlias ? [node.expressionAlias.name] : [];
  if (node instanceof ng.TmplAstForLoopBlock) return [node.item, ...node.contextVariables].map(({ name }) => name);
  return node instanceof ng.TmplAstTemplate ? node.variables.map(({ name }) => name) : [];
}

class ProbeWriter {
  /** The constant that stands for each name of the template. An inner name hides an outer one, so each gets its own. */
  private readonly constants = new Map<string, string>();
  private count = 0;

  declare(name: string, code: string): string {
    this.constants.set(name, `local${++this.count}`);
    return `const local${this.count} = ${code};`;
  }

  /** The statements that hold within a node. */
  open(node: TmplAstNode, outer: TmplAstNode | undefined, inner: TmplAstNode | undefined): string[] {
    if (node instanceof ng.TmplAstLetDeclaration) return [this.declare(node.name, this.print(node.value))];
    if (node instanceof ng.TmplAstTemplate) return this.openTemplate(node);
    if (node instanceof ng.TmplAstIfBlockBranch && outer instanceof ng.TmplAstIfBlock)
      return this.openBranch(node, outer.branches);
    if (!(node instanceof ng.TmplAstForLoopBlock) || inner instanceof ng.TmplAstForLoopBlockEmpty) return [];
    return [
      this.declare(node.item.name, this.itemOf(node.expression)),
      ...node.contextVariables.map(({ name, value }) => this.declare(name, NUMBERS_OF_LOOP.test(value) ? '+0' : ANY)),
    ];
  }

  print(node: AST): string {
    if (node instanceof ng.ASTWithSource) return this.print(node.ast as AST);
    if (node instanceof ng.ThisReceiver || node instanceof ng.ImplicitReceiver) return 'this';
    if (isRead(node)) {
      const local = isImplicit(node.receiver) ? this.constants.get(node.name) : undefined;
      return local ?? `${this.print(node.receiver)}${node instanceof ng.SafePropertyRead ? '?.' : '.'}${node.name}`;
    }
    if (isCall(node)) {
      const args = node.args.map((argument) => this.print(argument)).join();
      return `${this.print(node.receiver)}${node instanceof ng.SafeCall ? '?.' : ''}(${args})`;
    }
    if (node instanceof ng.KeyedRead) return `${this.print(node.receiver)}[${this.print(node.key)}]`;
    if (node instanceof ng.SafeKeyedRead) return `${this.print(node.receiver)}?.[${this.print(node.key)}]`;
    return this.printOperation(node);
  }

  private printOperation(node: AST): string {
    if (node instanceof ng.LiteralPrimitive) return JSON.stringify(node.value) ?? 'undefined';
    if (node instanceof ng.LiteralArray) return `[${node.expressions.map((item) => this.print(item)).join()}]`;
    if (node instanceof ng.NonNullAssert) return `${this.print(node.expression)}!`;
    if (node instanceof ng.PrefixNot) return `(!${this.print(node.expression)})`;
    if (node instanceof ng.Unary) return `(${node.operator}${this.print(node.expr)})`;
    if (node instanceof ng.Binary) return `(${this.print(node.left)} ${node.operation} ${this.print(node.right)})`;
    if (node instanceof ng.Conditional)
      return `(${this.print(node.condition)} ? ${this.print(node.trueExp)} : ${this.print(node.falseExp)})`;
    if (node instanceof ng.BindingPipe) return this.printPipe(node.name, node.exp);
    if (isOfKind(node, 'TemplateLiteral')) return 'String()';
    return isOfKind(node, 'ParenthesizedExpression') ? this.print(node.expression) : ANY;
  }

  /** Only Angular's own pipes have a type that is known here. */
  private printPipe(name: string, input: AST): string {
    if (name === 'async') return `${ASYNC}(${this.print(input)})`;
    return KEEP_THE_TYPE.includes(name) ? this.print(input) : ANY;
  }

  private itemOf(list: AST): string {
    return `(0 as unknown as <T>(list: Iterable<T> | null | undefined) => T)(${this.print(list)})`;
  }

  private openBranch(branch: TmplAstIfBlockBranch, branches: readonly TmplAstIfBlockBranch[]): string[] {
    const earlier = branches.slice(0, branches.indexOf(branch)).flatMap(({ expression }) => expression ?? []);
    const alias = branch.expressionAlias?.name;
    return [
      ...earlier.map((condition) => `if (${this.print(condition)}) return;`),
      ...(branch.expression ? this.require(branch.expression, alias ? [alias] : []) : []),
    ];
  }

  private openTemplate(template: TmplAstTemplate): string[] {
    const { variables } = template;
    const condition = boundOn(template, 'ngIf');
    if (condition)
      return this.require(
        condition,
        variables.map(({ name }) => name),
      );
    const list = boundOn(template, 'ngForOf');
    const item = list && this.itemOf(list);
    const codeOf = (source: string): string => {
      if (item && ['$implicit', ''].includes(source)) return item;
      return item && NUMBERS_OF_LOOP.test(source) ? '+0' : ANY;
    };
    return variables.map(({ name, value }) => this.declare(name, codeOf(value)));
  }

  private require(condition: AST, aliases: readonly string[]): string[] {
    const code = this.print(condition);
    const declarations = aliases.flatMap((alias) => [this.declare(alias, code), `if (!local${this.count}) return;`]);
    return [`if (!${code}) return;`, ...declarations];
  }
}
