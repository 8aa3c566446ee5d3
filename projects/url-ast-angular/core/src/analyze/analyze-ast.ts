import type { TemplateAst } from '../template/ast';
import { splitUrl } from '../url/split';
import { displayTokens, type DisplayOptions } from './display';
import type { Token } from './tokens';

/** What `Analyze` parsed. Only a valid template has `nodes`, and any input has `tokens`. */
export interface AnalyzeAst extends TemplateAst {
  /** The input, cut into tokens. */
  readonly tokens: readonly Token[];
  /** The tokens as a table, which `String(ast)` gives too. */
  display(options?: DisplayOptions): string;
}

/** The `ast` of an `Analyze`. `template` is the input's own AST, if it is a valid template. */
export function createAnalyzeAst(input: string, tokens: readonly Token[], template?: TemplateAst): AnalyzeAst {
  const { origin, path } = splitUrl(input);
  const ast: AnalyzeAst = {
    origin,
    hasPath: template?.hasPath ?? path !== '',
    nodes: template?.nodes ?? [],
    tokens,
    display: (options) => displayTokens(tokens, options),
  };
  return Object.assign(ast, { toString: () => ast.display() });
}
