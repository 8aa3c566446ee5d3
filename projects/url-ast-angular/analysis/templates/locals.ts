import type { AST, TmplAstNode, TmplAstTemplate } from '@angular/compiler';
import { ng } from '../compilers';
import { behindName } from '../evaluation/variables';
import { hole } from '../values/text';
import { either, Either, itemsOf, Unknown, type Value } from '../values/value';
import { evaluateInTemplate, type Environment } from './expressions';

/** A name that a template declares: for an expression's value, for each item of it, or for something else. */
type Local =
  | { readonly kind: 'alias' | 'item'; readonly expression: AST; readonly outer: Surroundings }
  | { readonly kind: 'other'; readonly value: Value };

/** What holds for a place in a template. */
export interface Surroundings {
  readonly locals: ReadonlyMap<string, Local>;
  /** How many conditions stand round it. */
  readonly conditions: number;
  /** The nodes that hold it and the `@let` lines before it, from the outside in. */
  readonly enclosing: readonly TmplAstNode[];
}

const FROM_TEMPLATE: Local = { kind: 'other', value: new Unknown('it comes from a variable of the template') };
const INDEX: Local = { kind: 'other', value: hole('index', 'number') };
const MAX_RUNS = 2000;

/** The surroundings of a template's outermost nodes. */
export function outermostSurroundings(references: readonly string[]): Surroundings {
  return { locals: new Map(references.map((name) => [name, FROM_TEMPLATE])), conditions: 0, enclosing: [] };
}

/** The surroundings of what a node holds. */
export function within(node: TmplAstNode, outer: Surroundings): Surroundings {
  return { ...withLocalsOf(node, outer), enclosing: [...outer.enclosing, node] };
}

function withLocalsOf(node: TmplAstNode, outer: Surroundings): Surroundings {
  if (node instanceof ng.TmplAstForLoopBlock) {
    const counters = node.contextVariables.map(({ name }) => [name, INDEX] as const);
    return adding(outer, [[node.item.name, { kind: 'item', expression: node.expression, outer }], ...counters], 0);
  }
  if (node instanceof ng.TmplAstIfBlockBranch) {
    const { expression, expressionAlias } = node;
    return adding(
      outer,
      expression && expressionAlias ? [[expressionAlias.name, { kind: 'alias', expression, outer }]] : [],
      1,
    );
  }
  if (node instanceof ng.TmplAstTemplate) return withinTemplate(node, outer);
  return node instanceof ng.TmplAstSwitchBlock ? adding(outer, [], 1) : outer;
}

/** The surroundings of what follows a node, since `@let` declares a name for that. */
export function after(node: TmplAstNode, outer: Surroundings): Surroundings {
  if (!(node instanceof ng.TmplAstLetDeclaration)) return outer;
  const declared = adding(outer, [[node.name, { kind: 'alias', expression: node.value, outer }]], 0);
  return { ...declared, enclosing: [...outer.enclosing, node] };
}

/** What an `<ng-template>`, or a directive with a star, binds to an input. */
export function boundOn({ templateAttrs, inputs }: TmplAstTemplate, name: string): AST | undefined {
  const bindings = [...templateAttrs, ...inputs].filter((one) => one instanceof ng.TmplAstBoundAttribute);
  return bindings.find((one) => one.name === name)?.value;
}

function withinTemplate(template: TmplAstTemplate, outer: Surroundings): Surroundings {
  const list = boundOn(template, 'ngForOf');
  const condition = boundOn(template, 'ngIf');
  const localFor = (source: string): Local => {
    if (list && ['$implicit', ''].includes(source)) return { kind: 'item', expression: list, outer };
    if (list && source === 'index') return INDEX;
    return condition ? { kind: 'alias', expression: condition, outer } : FROM_TEMPLATE;
  };
  return adding(
    outer,
    template.variables.map(({ name, value }) => [name, localFor(value)]),
    list ? 0 : 1,
  );
}

function adding(outer: Surroundings, added: readonly (readonly [string, Local])[], conditions: number): Surroundings {
  const locals = added.length > 0 ? new Map([...outer.locals, ...added]) : outer.locals;
  return { ...outer, locals, conditions: outer.conditions + conditions };
}

/**
 * The value that `compute` gives at a place in a template. Within a loop it is computed for each item by itself, so that
 * the members of one item stay together.
 */
export function evaluateAt(
  place: Surroundings,
  component: Omit<Environment, 'local'>,
  compute: (valueOf: (expression: AST) => Value) => Value,
): Value {
  let runs = 0;

  function run(chosen: ReadonlyMap<Local, Value>): Value {
    let open: { readonly local: Local; readonly list: Value; readonly conditions: number } | undefined;
    const valueIn = ({ locals }: Surroundings, expression: AST): Value =>
      evaluateInTemplate(expression, {
        ...component,
        local(name) {
          const local = locals.get(name);
          return local && { value: behindName(valueOfLocal(local), name) };
        },
      });
    const valueOfLocal = (local: Local): Value => {
      if (local.kind === 'other') return local.value;
      if (chosen.has(local)) return chosen.get(local);
      const value = valueIn(local.outer, local.expression);
      if (local.kind === 'alias') return value;
      open ??= { local, list: value, conditions: local.outer.conditions };
      return new Unknown();
    };

    const computed = compute((expression) => valueIn(place, expression));
    // A condition round the link may keep some options of a named choice from it.
    const mayBeTested = place.conditions > 0 && computed instanceof Either && computed.certainty === 'named';
    const result = mayBeTested ? either([computed]) : computed;
    if (!open || runs++ > MAX_RUNS) return result;
    const { local, list, conditions } = open;
    const items = itemsOf(list);
    if (items.length === 0) return result;
    const results = items.map(({ value }) => run(new Map(chosen).set(local, value)));
    // A condition within the loop, or within the link, may keep some items from it.
    const hasChoice = results.some((one) => one instanceof Either && one.certainty === 'written');
    const isEachShown = conditions === place.conditions && !hasChoice && items.every(({ isSure }) => isSure);
    return either(results, isEachShown ? 'named' : 'guessed');
  }
  return run(new Map());
}
