import type TS from 'typescript';
import { ts } from '../compilers';
import { someNode } from '../source/syntax';
import { operate, truthOf } from '../values/operators';
import { Callable, either, Either, Unknown, type Value } from '../values/value';
import { orDeclared } from './declared';
import type { Scope } from './scope';

/** What some statements may return, and whether the run can go on past them. */
interface Outcome {
  readonly returned: readonly Value[];
  readonly goesOn: boolean;
}

const GOES_ON: Outcome = { returned: [], goesOn: true };

/** The functions that are being evaluated. One that calls itself is not followed. */
const running = new Set<TS.Node>();

/** A function of the app as a value. */
export class AppFunction extends Callable {
  constructor(
    readonly node: TS.FunctionLikeDeclaration,
    scope: Scope,
  ) {
    super((args) => resultOf(node, scope.enter({ node, args })));
  }
}

function resultOf(node: TS.FunctionLikeDeclaration, scope: Scope): Value {
  const { body, asteriskToken, parameters } = node;
  if (!body || asteriskToken || running.has(node))
    return new Unknown('it comes from a function that cannot be followed');
  running.add(node);
  const outcome = ts.isBlock(body) ? run(body, scope) : { returned: [scope.evaluate(body)], goesOn: false };
  running.delete(node);

  // With parameters, some of its results may be only for other callers.
  const results = outcome.goesOn ? [...outcome.returned, undefined] : outcome.returned;
  const result = either(results, parameters.length > 0 ? 'guessed' : 'named');
  if (result instanceof Either && result.options.length === 0) return new Unknown();
  return node.type ? orDeclared(result, node, scope) : result;
}

/**
 * Whether a condition holds. Only one that looks at an argument is decided: any other is a switch of the app's, and what
 * stands behind it is for builds in which it is set the other way.
 */
export function decide(condition: TS.Expression, scope: Scope): boolean | undefined {
  return readsArgument(condition, scope) ? truthOf(scope.evaluate(condition)) : undefined;
}

function readsArgument(expression: TS.Expression, scope: Scope): boolean {
  return someNode(expression, (node) => {
    const isName = scope.frame && ts.isIdentifier(node) && (node.parent as TS.NamedDeclaration).name !== node;
    const declaration = isName ? scope.source.names.declarationOf(node) : undefined;
    return declaration !== undefined && scope.holding(declaration).frame?.args !== undefined;
  });
}

function run(statement: TS.Statement | undefined, scope: Scope): Outcome {
  if (!statement) return GOES_ON;
  if (ts.isBlock(statement)) return runInOrder(statement.statements, scope);
  if (ts.isThrowStatement(statement)) return { returned: [], goesOn: false };
  if (ts.isReturnStatement(statement)) {
    return { returned: [statement.expression && scope.evaluate(statement.expression)], goesOn: false };
  }
  if (ts.isIfStatement(statement)) {
    const truth = decide(statement.expression, scope);
    const { thenStatement, elseStatement } = statement;
    if (truth !== undefined) return run(truth ? thenStatement : elseStatement, scope);
    return anyOf([run(thenStatement, scope), run(elseStatement, scope)]);
  }
  if (ts.isSwitchStatement(statement)) return runSwitch(statement, scope);
  if (ts.isTryStatement(statement))
    return anyOf([run(statement.tryBlock, scope), run(statement.catchClause?.block, scope)]);
  const isLoop = ts.isIterationStatement(statement, false) || ts.isLabeledStatement(statement);
  return isLoop ? anyOf([run(statement.statement, scope), GOES_ON]) : GOES_ON;
}

function runInOrder(statements: readonly TS.Statement[], scope: Scope): Outcome {
  const returned: Value[] = [];
  for (const statement of statements) {
    const outcome = run(statement, scope);
    returned.push(...outcome.returned);
    if (!outcome.goesOn) return { returned, goesOn: false };
  }
  return { returned, goesOn: true };
}

function runSwitch({ expression, caseBlock }: TS.SwitchStatement, scope: Scope): Outcome {
  const subject = readsArgument(expression, scope) ? scope.evaluate(expression) : new Unknown();
  const { clauses } = caseBlock;
  const fits = (clause: TS.CaseOrDefaultClause): boolean | undefined =>
    ts.isCaseClause(clause) ? truthOf(operate('===', subject, () => scope.evaluate(clause.expression))) : undefined;
  const chosen = clauses.find((clause) => fits(clause) === true && clause.statements.some(ts.isReturnStatement));
  if (chosen) return runInOrder(chosen.statements, scope);
  return anyOf([...clauses.map(({ statements }) => runInOrder(statements, scope)), GOES_ON]);
}

function anyOf(outcomes: readonly Outcome[]): Outcome {
  return { returned: outcomes.flatMap(({ returned }) => returned), goesOn: outcomes.some(({ goesOn }) => goesOn) };
}
