import { Analyze } from './analyze';

/**
 * Takes a template or a URL apart, as `new Analyze(input, base)` does.
 * @example
 * ```ts
 * parseAndAnalyze('/users/7', parseAndAnalyze('/users/:id.int')).getParams(); // => { id: 7 }
 * ```
 */
export function parseAndAnalyze<
  const Path extends string = string,
  TypedPath extends string = Path,
  Parser extends { readonly input: string } | undefined = undefined,
>(input: Path, base?: Parser & { readonly input: TypedPath }): Analyze<Path, TypedPath, Parser> {
  return new Analyze<Path, TypedPath, Parser>(input, base);
}
