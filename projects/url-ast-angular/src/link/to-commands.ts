import { UrlError, type UrlField, type WritableValue } from 'url-ast-angular/core';
import {
  fieldsOf,
  fitPath,
  literalOf,
  loneValueOf,
  orThrow,
  ownValue,
  patternOf,
  quote,
  Unwritable,
  writeDecodedUrl,
  writeField,
  type Field,
  type Pattern,
  type Values,
} from '../core';
import type { TypedUrl } from '../reading/typed-url';
import type { PathFields } from './link-types';

/** A value of any text also takes a number, as the router's own commands do. */
type CommandValue<Value> = string extends Value
  ? Value | number
  : string[] extends Value
    ? readonly (string | number)[]
    : WritableValue<Value>;

/** The values of a path. `Absent` is what any of them may be given in place of a value. */
type CommandValues<Fields extends UrlField, Absent> = {
  [Field in Fields as Field['presence'] extends 'required' ? Field['name'] : never]:
    CommandValue<Field['value']> | Absent;
} & {
  [Field in Fields as Field['presence'] extends 'required' ? never : Field['name']]?:
    CommandValue<Field['value']> | Absent | null | undefined;
} extends infer Both
  ? { [Name in keyof Both]: Both[Name] }
  : never;

/** The arguments of `toCommands` after the template: the path values, which may be left out when none is required. */
export type CommandArguments<Fields extends UrlField, Absent = never> = [PathFields<Fields>] extends [never]
  ? [values?: Record<string, never>]
  : [Extract<Fields, { presence: 'required' }>] extends [never]
    ? [values?: CommandValues<PathFields<Fields>, Absent>]
    : [values: CommandValues<PathFields<Fields>, Absent>];

/**
 * The router's commands for a template's path. Unlike a `UrlTree`, they go with `queryParams`, `fragment` and the other
 * extras, and with a mocked `Router`.
 * @throws `E_UNWRITABLE` for a bad value, and for a template with no path.
 * @example
 * router.navigate(toCommands(owner, { id: 7 }), { queryParamsHandling: 'merge' }); // ['/owners', 7]
 */
export function toCommands<Fields extends UrlField>(
  url: TypedUrl<Fields>,
  ...values: NoInfer<CommandArguments<Fields>>
): (string | number)[];
export function toCommands(url: TypedUrl, values: Values = {}): (string | number)[] {
  return writeCommands(patternOf(url), values);
}

/** `toCommands`, for a pattern. */
export function writeCommands(pattern: Pattern, given: Values): (string | number)[] {
  const { ast, parts, template } = pattern;
  if (!ast.hasPath) throw new UrlError('E_UNWRITABLE', `${quote(template)} has no path, and so no commands.`);
  const values = Object.fromEntries(fieldsOf(parts).map((field) => [field.name, valueToWrite(field, given)]));
  const { segments } = orThrow(writeDecodedUrl(pattern, values));

  const firstValue = parts.findIndex((part) => literalOf(part) === undefined);
  const leading = firstValue < 0 ? parts.length : firstValue;
  // The router splits the first command at its slashes, and takes each later one as it is.
  return [`/${segments.slice(0, leading).join('/')}`, ...withNumbers(pattern, segments, given).slice(leading)];
}

/** The given value or, where a number is none of the field's, that number's text. */
function valueToWrite(field: Field, given: Values): unknown {
  const value = ownValue(given, field.name);
  const textOf = (one: unknown): unknown => (Number.isFinite(one) ? String(one) : one);
  const asText = Array.isArray(value) ? value.map(textOf) : textOf(value);
  const isWritable = (one: unknown): boolean => !(writeField(field, one) instanceof Unwritable);
  return !isWritable(value) && isWritable(asText) ? asText : value;
}

/** The segments, with each number that was given in the place of its text. */
function withNumbers({ levels, parts }: Pattern, segments: string[], given: Values): (string | number)[] {
  const fit = fitPath(levels, segments) ?? [];
  const sources = parts.flatMap((part, index) => {
    const field = loneValueOf(part);
    const items = [field && ownValue(given, field.name)].flat();
    return (fit[index] ?? []).map((_, position) => items[position]);
  });
  return segments.map((segment, index) => {
    const source = sources[index];
    return typeof source === 'number' && String(source) === segment ? source : segment;
  });
}
