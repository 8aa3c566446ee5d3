import { concatenate, isKnown, isNullish, knownText, memberOf, textOf, truthOf } from './operators';
import { hasHole, hole, holesOf, isTranslated, translated, untagged } from './text';
import {
  anyItemOf,
  combine,
  either,
  itemsOf,
  List,
  listOf,
  mapOptions,
  Native,
  Thing,
  Unknown,
  type Item,
  type Value,
} from './value';

/** These give the right result on text with holes, as long as the holes come through. */
const SAFE_WITH_HOLES = ['concat', 'replace', 'replaceAll', 'toLowerCase', 'toUpperCase', 'trim', 'toString'];
const ON_KNOWN_TEXT = ['slice', 'substring', 'substr', 'split', 'charAt', 'startsWith', 'endsWith', 'includes'];

/** Calls any value. */
export function callValue(callee: Value, args: readonly Value[], origin: object): Value {
  return mapOptions(callee, (option) => {
    if (isNullish(option)) return undefined;
    if (option instanceof Thing && option.call) return option.call(args, origin);
    return option instanceof Unknown ? option : new Unknown();
  });
}

/** Calls a method of any value. A promise or a stream is taken for the value that it gives. */
export function callMethod(receiver: Value, name: string, args: readonly Value[], origin: object): Value {
  if (name === 'then') return callValue(args[0], [receiver], origin);
  if (name === 'catch' || name === 'finally') return receiver;
  if (name === 'pipe') return args.reduce((value, operator) => callValue(operator, [value], origin), receiver);
  return mapOptions(receiver, (option) => {
    if (option instanceof List) return callListMethod(option, name, args, origin);
    if (typeof option === 'string' || typeof option === 'number') return callTextMethod(String(option), name, args);
    if (option instanceof Unknown && name === 'get') return new Unknown(option.reason, knownText(args[0]));
    const isOnUnknownText = option instanceof Unknown && SAFE_WITH_HOLES.includes(name);
    return isOnUnknownText ? new Unknown(option.reason, option.name) : callValue(memberOf(option, name), args, origin);
  });
}

function callTextMethod(text: string, name: string, args: readonly Value[]): Value {
  const isSafe = SAFE_WITH_HOLES.includes(name);
  if (!isSafe && (hasHole(text) || !ON_KNOWN_TEXT.includes(name))) return new Unknown();
  return combine(args, (options) => {
    // Only what is put into the text may be unknown, and not what is looked for.
    const inserted = name === 'concat' ? options : options.slice(name.startsWith('replace') ? 1 : options.length);
    const searched = options.slice(0, options.length - inserted.length);
    if (!searched.every((option) => isKnown(option) || option instanceof Native)) return new Unknown();

    const method = Reflect.get(String.prototype, name) as (...args: unknown[]) => string | string[] | boolean;
    const plainArgs = searched.map((option) => (option instanceof Native ? option.object : option));
    const result = method.call(untagged(text), ...plainArgs, ...inserted.map(textOf));
    if (typeof result !== 'string') return Array.isArray(result) ? listOf(result) : result;
    if (holesOf(result).length < holesOf(text).length) return hole(undefined);
    return isTranslated(text) ? translated(result) : result;
  });
}

function callListMethod(list: List, name: string, args: readonly Value[], origin: object): Value {
  const [first] = args;
  const { items, values } = list;
  const resultFor = ({ value }: Item, index: number): Value =>
    callValue(first, [value, values ? index : hole('index', 'number')], origin);
  switch (name) {
    case 'concat':
      return combine([list, ...args], (options) => new List(options.flatMap(asConcatenated)));
    case 'map':
      return new List(items.map((item, index) => ({ ...item, value: resultFor(item, index) })));
    case 'flatMap':
      return flattened(items.map((item, index) => ({ ...item, value: resultFor(item, index) })));
    case 'flat':
      return flattened(items);
    case 'filter':
      // What a filter takes out may be there in another build, so it stays as a possibility.
      return new List(
        items.map((item, at) => ({ ...item, isSure: item.isSure && truthOf(resultFor(item, at)) === true })),
      );
    case 'sort':
    case 'toSorted':
    case 'reverse':
    case 'slice':
      return name === 'slice' && args.length === 0 ? list : unsure(list);
    case 'find':
    case 'at':
      return either([anyItemOf(list), undefined]);
    case 'join':
      return values ? concatenate(values.flatMap((value) => [first ?? ',', value]).slice(1)) : new Unknown();
    default:
      return new Unknown();
  }
}

/** The same items, in an order and a number that are unknown. */
export function unsure({ items }: List): List {
  return new List(items.map((item) => ({ ...item, isSure: false })));
}

function asConcatenated(value: Value): readonly Item[] {
  return value instanceof List || value instanceof Unknown ? itemsOf(value) : [{ value, isSure: true }];
}

function flattened(items: readonly Item[]): List {
  return new List(
    items.flatMap((item) => {
      const lists = mapOptions(item.value, (option) => new List(asConcatenated(option)));
      return itemsOf(lists).map((inner) => ({ ...item, ...inner, isSure: item.isSure && inner.isSure }));
    }),
  );
}
