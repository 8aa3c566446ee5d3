import type { TypeEntry } from '../codec/entry';
import { refuse } from '../refuse';
import type { TemplateAst } from '../template/ast';
import { parseTemplate } from '../template/parse-template';
import { readTemplate } from '../template/read-template';
import { createField, type Declaration, type Field } from './field';
import { fitPath, type PathPart } from './fit-path';

declare const ngDevMode: unknown;

/** The `types` argument, as the runtime sees it. */
export type TypeEntries = Readonly<Record<string, TypeEntry | undefined>>;

/** Cast values by name. */
export type Values = Record<string, unknown>;

/** A compiled template. */
export interface Pattern {
  readonly template: string;
  readonly types: TypeEntries;
  readonly ast: TemplateAst;
  /** Every value, in template order. */
  readonly fields: readonly Field[];
  /** The path. It is empty for the root, and for a template with no path. */
  readonly parts: readonly PathPart[];
  /** Whether the path always has the same number of segments. */
  readonly isFixed: boolean;
  /** Carried here so that the Angular entry point shares it without a public export. */
  readonly fitPath: typeof fitPath;
}

/** Parses a template, gives each value its codec and casts the defaults. */
export function compilePattern(template: string, types: TypeEntries = {}): Pattern {
  // As the router does with its configuration, a production build trusts a template that development has checked.
  const ast = typeof ngDevMode === 'undefined' || ngDevMode ? parseTemplate(template) : readTemplate(template);
  const nodes = ast.nodes.map((node) =>
    node.name ? createField(node as Declaration, ownValue(types, node.name)) : node,
  ) as PathPart[];
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    for (const name in types) if (!nodes.some((node) => node.name === name)) refuse('E_UNKNOWN_NAME', name);
  }
  const parts = nodes.filter((node) => node.where === 'path');
  const fields = nodes.filter((node) => node.name) as Field[];
  return {
    template,
    types,
    ast,
    fields,
    parts,
    isFixed: !parts.some((part) => part.optional || part.catchAll),
    fitPath,
  };
}

/** A member of a record, but not the `constructor` or `toString` that every object inherits. */
export function ownValue<T>(record: Readonly<Record<string, T>>, name: string): T | undefined {
  const value = record[name];
  return typeof value === 'function' && value === ({} as typeof record)[name] ? undefined : value;
}
