import type TS from 'typescript';
import { once } from '../collections';
import { ts } from '../compilers';
import { nameOf } from '../source/syntax';
import { callValue } from '../values/methods';
import { concatenate, isKnown, isNullish, memberOf, textOf } from '../values/operators';
import { translated } from '../values/text';
import {
  BROKEN_FILE,
  either,
  itemsOf,
  List,
  mapOptions,
  Native,
  optionsOf,
  Shape,
  Unknown,
  type Value,
} from '../values/value';
import { itemsFrom } from './changes';
import { AppFunction } from './functions';
import { CIRCULAR, type Scope } from './scope';
import { behindName } from './variables';

const BROKEN = new Unknown(BROKEN_FILE);

/** The value of an array literal. */
export function arrayOf(node: TS.ArrayLiteralExpression, scope: Scope): Value {
  const items = itemsFrom(node.elements, scope);
  return new List(scope.source.isBroken(node) ? [...itemsOf(BROKEN, node), ...items] : items);
}

/** The value of an object literal. */
export function objectOf(node: TS.ObjectLiteralExpression, outer: Scope): Value {
  const members = new Map<string, () => Value>();
  let isOpen = false;
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      const spread = outer.evaluate(property.expression);
      isOpen = !addSpread(members, spread) || isOpen;
      continue;
    }
    const key = ts.isComputedPropertyName(property.name) ? outer.evaluate(property.name.expression) : nameOf(property);
    if (isKnown(key))
      members.set(
        textOf(key),
        guarded(() => behindName(readProperty(property), textOf(key))),
      );
    else isOpen = true;
  }
  const shape = new Shape(members, isOpen, node);
  return shape;

  function readProperty(property: Exclude<TS.ObjectLiteralElementLike, TS.SpreadAssignment>): Value {
    if (ts.isPropertyAssignment(property)) return outer.evaluate(property.initializer);
    if (ts.isShorthandPropertyAssignment(property)) return outer.evaluate(property.name);
    const method = new AppFunction(property, outer.enter({ node, self: shape }));
    return ts.isGetAccessor(property) ? callValue(method, [], property) : method;
  }
}

/** Adds the members of a spread, and tells whether those are all. */
function addSpread(members: Map<string, () => Value>, spread: Value): boolean {
  const options = optionsOf(spread);
  const shapes = options.filter((option) => option instanceof Shape);
  for (const name of new Set(shapes.flatMap((shape) => [...shape.members.keys()]))) {
    const earlier = members.get(name);
    const isSure = shapes.length === options.length && shapes.every((shape) => shape.members.has(name));
    members.set(
      name,
      once(() => (isSure ? memberOf(spread, name) : either([earlier?.(), memberOf(spread, name)]))),
    );
  }
  return options.every((option) => (option instanceof Shape ? !option.isOpen : isNullish(option) || option === false));
}

/** Like `once`, for a member that may read itself. */
function guarded(compute: () => Value): () => Value {
  let isRunning = false;
  const read = once(() => {
    isRunning = true;
    const value = compute();
    isRunning = false;
    return value;
  });
  return () => (isRunning ? CIRCULAR : read());
}

/** The value of a template literal. `clean` is applied to each stretch of its own text. */
export function templateOf(node: TS.TemplateLiteral, scope: Scope, clean = (text: string): string => text): Value {
  if (!ts.isTemplateExpression(node)) return clean(node.text);
  const rest = node.templateSpans.flatMap(({ expression, literal }) => [
    scope.evaluate(expression),
    clean(literal.text),
  ]);
  return concatenate([clean(node.head.text), ...rest]);
}

/** The value of a tagged template. Only `$localize` is known, and gives the text in the source's language. */
export function taggedOf({ tag, template }: TS.TaggedTemplateExpression, scope: Scope): Value {
  if (!ts.isIdentifier(tag) || tag.text !== '$localize') return new Unknown();
  const text = templateOf(template, scope, (stretch) => stretch.replace(/^:[^:]*:/, ''));
  return mapOptions(text, (option) => translated(textOf(option)));
}

/** The value of a regex literal. One that is too new for this Node is unknown. */
export function regExpOf({ text }: TS.RegularExpressionLiteral): Value {
  const end = text.lastIndexOf('/');
  try {
    return new Native(new RegExp(text.slice(1, end), text.slice(end + 1)));
  } catch {
    return new Unknown();
  }
}
