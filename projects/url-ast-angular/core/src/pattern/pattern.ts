import type { TypeEntry } from '../codec/entry';
import { isSchema } from '../codec/schema';
import { mistake } from '../mistake';
import { ownValue } from '../own-value';
import type { TemplateAst } from '../template/ast';
import { parseTemplate } from '../template/parse-template';
import { segmentsOf } from '../template/segments';
import type { Check } from './check';
import { createField } from './field/create-field';
import type { Field, ValueNode } from './field/field';
import { assertKeys, keysOf, type GivenKeys } from './keys';
import type { Fit } from './path/assign';
import type { Levels } from './path/fit';
import { partOf, type PathPart, type Piece } from './path/part';

declare const ngDevMode: boolean | undefined;

/** The `types` argument, as the runtime sees it. */
export type TypeEntries = Readonly<Record<string, TypeEntry | undefined>>;

/** The third argument of `urlTemplate` and of its `child`. `Name` is the names of the template's query values. */
export interface TemplateOptions<Name extends PropertyKey = string> {
  /** Makes `match` and `explain` read a path such as `/Archive/03` as `/archive/3`. Children inherit it. */
  readonly lenient?: boolean;
  /** Each language's words for the literal segments, from `translated`. Children inherit them, and may add their own. */
  readonly words?: PathWords;
  /** Gives a query value another key in the URL. In a list, the first is written, and the others are still read. */
  readonly keys?: { readonly [Key in Name]?: string | readonly string[] };
}

/** Where the result of `translated` keeps its code, so that only apps which import that ship it. */
export const WORDS = /* @__PURE__ */ Symbol('words');

/** What `translated` gives. */
export interface PathWords {
  readonly [WORDS]: Words;
}

/** The code of translated paths. */
export interface Words {
  /**
   * A pattern with the words of its parents and of this table on its literals.
   * @param isOwn - Whether the table is the template's own, and not merely a parent's.
   * @throws `E_INVALID_OPTION` for a table that cannot work there.
   */
  applyTo(pattern: Pattern, isOwn: boolean): Pattern;
  /** Whether the fit of a whole path has a word that its language does not read. */
  isForeign(parts: readonly PathPart[], fit: Fit): boolean;
}

/** The third argument, as the runtime sees it. */
export type GivenOptions = TemplateOptions & { readonly check?: Check | undefined };

/** A compiled template. A child's includes its parents' values and segments. */
export interface Pattern {
  readonly template: string;
  readonly ast: TemplateAst;
  /** That of the highest template of its lineage that has one, or `''`. */
  readonly origin: string;
  /** Every value: those of the path, then those of the query, then the fragment. */
  readonly fields: readonly Field[];
  /** The whole path. It is empty for the root, and for a template with no path. */
  readonly parts: readonly PathPart[];
  /** The end of the path that it adds to its parent's. */
  readonly ownParts: readonly PathPart[];
  readonly levels: Levels;
  /** Its rules across values, after those of its parents. */
  readonly checks: readonly Check[];
  readonly parent: Pattern | undefined;
  /** Whether `match` tidies its own segments. Its children do the same, unless they say otherwise. */
  readonly isLenient: boolean;
  /** Those of the nearest template that has the option `words`. */
  readonly words?: Words | undefined;
}

/**
 * Parses a template, gives each value its codec and casts the defaults.
 * @throws A `UrlError` for a mistake in any argument.
 */
export function compilePattern(template: string, types: TypeEntries = {}, options: GivenOptions = {}): Pattern {
  const ast = parseTemplate(template);
  if (isSchema(types)) {
    throw mistake(
      'E_UNKNOWN_NAME',
      template,
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
        'has one schema for all its values: give each name its own, and a rule across them as check, in the third argument.',
    );
  }
  const keys: GivenKeys = options.keys ?? {};
  const { fields, parts } = layOut(ast, (node, separators) =>
    createField(node, {
      entry: ownValue(types, node.name),
      keys: keysOf(node.name, keys),
      separators,
    }),
  );
  for (const name in types) {
    if (!fields.some((field) => field.name === name)) {
      throw mistake(
        'E_UNKNOWN_NAME',
        name,
        (typeof ngDevMode === 'undefined' || ngDevMode) && `has a type, but is no value of "${template}".`,
      );
    }
  }
  if (options.keys) assertKeys(fields, keys);
  const levels = parts.length > 0 ? [parts] : [];
  const checks = options.check ? [options.check] : [];
  return {
    template,
    ast,
    origin: ast.origin,
    checks,
    fields,
    parts,
    ownParts: parts,
    levels,
    parent: undefined,
    isLenient: options.lenient ?? false,
  };
}

/** The fields and the path of a parsed template. */
export function layOut(
  ast: TemplateAst,
  fieldOf: (node: ValueNode, separators: string[]) => Field,
): Pick<Pattern, 'fields' | 'parts'> {
  const fields: Field[] = [];
  const parts = segmentsOf(ast.nodes).map((nodes) => {
    if (nodes[0].name === undefined) return partOf(nodes[0].text);
    const separators = nodes.slice(1).map(({ prefix = '' }) => prefix);
    const pieces: Piece[] = [];
    for (const node of nodes as ValueNode[]) {
      const field = fieldOf(node, separators);
      fields.push(field);
      pieces.push(node.prefix, field, node.suffix);
    }
    return partOf(...pieces);
  });
  for (const node of ast.nodes) if (node.where !== 'path') fields.push(fieldOf(node as ValueNode, []));
  return { fields, parts };
}

/** The field of a name, if the pattern declares it. */
export function fieldNamed({ fields }: Pattern, name: string): Field | undefined {
  return fields.find((field) => field.name === name);
}
