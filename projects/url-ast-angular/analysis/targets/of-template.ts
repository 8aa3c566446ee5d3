import { literalOf, type PathPart, type Pattern } from '../core';
import { isKnown, isNullish, knownText, memberOf, textOf, whenPresent } from '../values/operators';
import type { Template } from '../values/router-values';
import { asOneSegment, hole, translated } from '../values/text';
import { TemplateValue } from '../values/typed-urls';
import type { List } from '../values/value';
import { combine, either, listOf, mapOptions, Thing, Unknown, type Value } from '../values/value';
import { ANY_SEGMENTS, NEEDS_NO_ROUTE, Target } from './target';

/** Where a typed link leads. `options` are those of `injectLink`. */
export function targetsOfTemplate(template: Value, values: Value, options: Value): Value {
  return mapOptions(template, (option) => {
    if (!(option instanceof TemplateValue)) return option instanceof Unknown ? option : new Unknown();
    const { ast, parts, ownParts } = option.template.pattern;
    if (!ast.hasPath || ast.origin) return NEEDS_NO_ROUTE;
    const from = memberOf(options, 'from');
    const outlet = memberOf(options, 'outlet');
    if (!(isNullish(from) || from instanceof TemplateValue) || !isKnown(outlet))
      return new Unknown('its options are known only at run time');

    const start = from?.template.pattern;
    const choices = parts.map((part, index) => segmentsFor(part, index, option.template, valueGiver(values, start)));
    return combine(choices, (lists) => {
      const segmentsFrom = (first: number): string[] =>
        lists.slice(first).flatMap((list) => (list as List).values as string[]);
      const name = knownText(outlet);
      if (name === undefined)
        return new Target({ segments: segmentsFrom(0), start: start?.ast.hasPath ? start : undefined });
      return new Target({ segments: [], outlets: new Map([[name, segmentsFrom(parts.length - ownParts.length)]]) });
    });
  });
}

/** A value that is not given may be kept from the current URL. */
function valueGiver(values: Value, from: Pattern | undefined): (name: string) => Value {
  return (name) => {
    const given = memberOf(values, name);
    const isKept = given === undefined && from?.fields.some((field) => field.name === name);
    return isKept ? new Unknown() : given;
  };
}

/** The lists of segments that a part may come to. */
function segmentsFor(part: PathPart, index: number, template: Template, valueOf: (name: string) => Value): Value {
  // Every language reads the template's own word.
  const literal = literalOf({ ...part, wording: undefined });
  if (literal !== undefined) return listOf([template.translatedParts.has(index) ? translated(literal) : literal]);
  if (part.optional && part.fields.every(({ name }) => isNullish(valueOf(name)))) return listOf([]);

  // Only text is written as it is given. A codec may write anything.
  const texts = part.pieces.map((piece) => {
    if (typeof piece === 'string') return piece;
    const value = whenPresent(valueOf(piece.name));
    const isAsGiven = !(value instanceof Thing) && !isNullish(value) && piece.codec.takesAnyText;
    return isAsGiven && value !== '' ? asOneSegment(textOf(value)) : hole(piece.name, 'word');
  });
  const present = listOf(part.catchAll ? [texts.join(''), ANY_SEGMENTS] : [texts.join('')]);
  return part.optional ? either([present, listOf([])]) : present;
}
