import { hasHole, hole, isNumberHole, knownPieces, prefixed, untagged } from './text';
import { combine, either, Either, List, mapOptions, optionsOf, Shape, Thing, Unknown, type Value } from './value';

/** A member of any value. Reading from nothing gives nothing, as `?.` does. */
export function memberOf(value: Value, name: string): Value {
  return mapOptions(value, (option) => {
    if (option instanceof Thing) return option.member(name);
    if (isNullish(option)) return undefined;
    return typeof option === 'string' && name === 'length' && !hasHole(option)
      ? untagged(option).length
      : new Unknown(undefined, name);
  });
}

/** `value[key]`. With a key that is unknown, it is any of the members. */
export function elementOf(value: Value, key: Value): Value {
  return combine([value, key], ([option, name]) => {
    if (isKnown(name)) return memberOf(option, textOf(name));
    if (option instanceof List) return either(option.items.map((item) => item.value));
    const isTable = option instanceof Shape && !option.isOpen && option.members.size > 0;
    return isTable ? either([...option.members.values()].map((read) => read())) : new Unknown();
  });
}

/** Whether a value is `null` or `undefined`. */
export function isNullish(value: Value): value is null | undefined {
  return value === undefined || value === null;
}

/** Whether a value is a primitive, and all of it is known. */
export function isKnown(value: Value): value is Exclude<Value, Thing> {
  return !(value instanceof Thing) && !(typeof value === 'string' && hasHole(value));
}

/** A value as a string, if it is a known one. */
export function knownText(value: Value): string | undefined {
  return typeof value === 'string' && !hasHole(value) ? untagged(value) : undefined;
}

/** One option as text. */
export function textOf(value: Value): string {
  if (!(value instanceof Thing)) return String(value);
  return hole(value instanceof Unknown ? value.name : undefined);
}

/** A value without its options that are `null` or `undefined`, unless it has no others. */
export function whenPresent(value: Value): Value {
  if (!(value instanceof Either)) return value;
  const present = value.options.filter((option) => !isNullish(option));
  return present.length > 0 ? either(present, value.certainty) : undefined;
}

/** Joins values as a template literal does. */
export function concatenate(values: readonly Value[]): Value {
  return combine(values.filter((value) => value !== '').map(asPiece), (options) => options.map(textOf).join(''));
}

/** A value that is still absent says nothing of the link that the page will show. */
function asPiece(value: Value): Value {
  return whenPresent(value) ?? new Unknown();
}

/** Whether a value is truthy, if all its options agree. */
export function truthOf(value: Value): boolean | undefined {
  const [first, ...others] = optionsOf(value).map((option) => {
    if (option instanceof Unknown) return undefined;
    if (typeof option !== 'string') return Boolean(option);
    return knownPieces(option).join('') !== '' || (hasHole(option) ? undefined : false);
  });
  return others.every((truth) => truth === first) ? first : undefined;
}

/** `!value`. */
export function negate(value: Value): Value {
  const truth = truthOf(value);
  return truth === undefined ? new Unknown() : !truth;
}

/** The two sides of a `?:`. A choice within one side may hang on the same condition. */
export function choose(whenTrue: Value, whenFalse: Value): Value {
  const isNested = [whenTrue, whenFalse].some((side) => side instanceof Either && side.certainty !== 'written');
  return either([whenTrue, whenFalse], isNested ? 'guessed' : 'written');
}

/** The result of a binary operator. The right side is worked out only if it matters. */
export function operate(operator: string, left: Value, right: () => Value): Value {
  switch (operator) {
    case '+':
      return combine([asPiece(left), asPiece(right())], ([one, other]) => add(one, other));
    case '??':
      return orElse(left, right, (option) => (truthOf(option) === undefined ? undefined : !isNullish(option)));
    case '||':
      return orElse(left, right, truthOf);
    case '&&':
      return truthOf(left) === true && typeof left !== 'boolean' ? right() : choose(right(), undefined);
    case '===':
    case '==':
      return areEqual(left, right());
    case '!==':
    case '!=':
      return negate(areEqual(left, right()));
    case '-':
    case '*':
    case '/':
    case '%':
      return hole(undefined, 'number');
    case '<':
      return isBelow(left, right());
    case '>':
      return isBelow(right(), left);
    case '<=':
      return negate(isBelow(right(), left));
    case '>=':
      return negate(isBelow(left, right()));
    default:
      return new Unknown();
  }
}

function add(left: Value, right: Value): Value {
  if (typeof left === 'number' && typeof right === 'number') return left + right;
  const isText = (value: Value): boolean => typeof value === 'string' && !isNumberHole(value);
  if (isText(left) || isText(right)) return textOf(left) + textOf(right);
  return left instanceof Thing || right instanceof Thing ? new Unknown() : hole(undefined, 'number');
}

function orElse(left: Value, right: () => Value, stays: (option: Value) => boolean | undefined): Value {
  const options = optionsOf(left);
  if (options.length > 0 && options.every((option) => stays(option) === true)) return left;
  const fallback = right();
  // A whole path after what is unknown, as in `returnUrl || '/home'`, is written for the times when that is absent.
  const isWholePath = typeof fallback === 'string' && fallback.startsWith('/');
  const isTaken = isWholePath && options.every((option) => stays(option) === undefined);
  return either([...options.filter((option) => stays(option) !== false), fallback], isTaken ? 'named' : 'guessed');
}

function areEqual(left: Value, right: Value): Value {
  if (!isKnown(left) || !isKnown(right) || typeof left !== typeof right) return new Unknown();
  return (knownText(left) ?? left) === (knownText(right) ?? right);
}

function isBelow(left: Value, right: Value): Value {
  return typeof left === 'number' && typeof right === 'number' ? left < right : new Unknown();
}

/** What a prefix pipe makes of a path, or of commands. */
export function behindPrefix(path: Value): Value {
  return mapOptions(path, (option) => {
    if (typeof option === 'string') return prefixed(option);
    const [first, ...rest] = option instanceof List ? option.items : [];
    return first ? new List([{ ...first, value: behindPrefix(first.value) }, ...rest]) : option;
  });
}
