import { codec, type Codec } from '../codec/codec';
import { mistake } from '../mistake';
import { ownValue } from '../own-value';
import { quote } from '../quote';
import { isObject } from '../same';
import type { CheckedTemplate, CheckedTypes, FieldsOf, UrlField } from '../template/field-types';
import { Cast } from './cast';
import { PAIRS, type Field, type Pairs, type Texts, type Values } from './field/field';
import { writeField } from './field/write-field';
import type { TypeEntries } from './pattern';
import { orThrow } from './printer/general-printer';
import { collectTexts } from './reader/general-reader';
import { ownerOfKey } from './reader/query-texts';
import { declarePattern } from './url-template';
import type { Flatten, HasDefaults } from './value-types';

declare const ngDevMode: boolean | undefined;

/** The value of some pairs. A key with no default may be left out, and in a link or a `patch` so may any. */
export type PairValues<Fields extends UrlField> = Flatten<
  { [One in Fields as One['presence'] extends 'defaulted' ? One['name'] : never]: One['value'] } & {
    [One in Fields as One['presence'] extends 'defaulted' ? never : One['name']]?: One['value'] | undefined;
  } & ('defaulted' extends Fields['presence'] ? HasDefaults : unknown)
>;

/** A text of pairs, as the text of each declared key, and a text of the others. */
interface SortedPairs {
  readonly text: string;
  readonly declared: Texts;
  readonly undeclared: string;
}

// The router decodes a fragment whole, so a value's ampersands have an escape of their own, beneath the URL's.
const NEEDS_ESCAPE = /&|%(?=26|25)/g;
const ESCAPE = /%26|%25/g;

/**
 * Several values in the fragment, declared as a template's keys are after its `?`. Give the fragment an empty default,
 * `#view=`, so that its value is always an object. A bad key reads as its default, with an issue. One that is not
 * declared is not read, and stays through writes. Keys are written in their order, without defaults.
 * @param types - Gives keys the types that the text cannot.
 * @example
 * const tx = urlTemplate('/tx/:id#view=', { view: pairs('vin.int&flow.boolean') });
 * tx.href({ id: 'a', view: { vin: 3, flow: true } }); // '/tx/a#vin=3&flow'
 */
export function pairs<const Keys extends string, const Types extends CheckedTypes<`?${Keys}`, Types> = never>(
  keys: `?${Keys}` extends CheckedTemplate<`?${Keys}`> ? Keys : CheckedTemplate<`?${Keys}`>,
  types?: Types,
): Codec<PairValues<FieldsOf<string extends Keys ? string : `?${Keys}`, Types>>>;
export function pairs(keys: string, types?: object): Codec<Values> {
  if (/^\?|#/.test(keys)) {
    const advice = (typeof ngDevMode === 'undefined' || ngDevMode) && 'must be keys alone, with no "?" or "#".';
    throw mistake('E_INVALID_SYNTAX', keys, advice);
  }
  const pattern = declarePattern(undefined, `?${keys}`, types as TypeEntries);
  const { fields } = pattern;
  let last = sortPairs(fields, '');
  // One navigation reads a text many times, and a visitor may have put thousands of keys in it.
  const sorted = (text: string): SortedPairs => {
    if (last.text !== text) last = sortPairs(fields, text);
    return last;
  };
  const cast = (text: string): Cast => new Cast(pattern, sorted(text).declared);
  const parse = (text: string): Values => cast(text).values;
  const format = (values: Values): string => writePairs(fields, values);

  const described = fields.map(({ name, codec: { expected } }) => (expected ? `${name} (${expected})` : name));
  const inside: Pairs = {
    members: fields,
    issueIn(text) {
      const [issue] = cast(text).issues();
      return issue && { ...issue, message: `Invalid value of the key "${issue.name}": ${quote(issue.text)}.` };
    },
    undeclaredIn: (text) => sorted(text).undeclared,
  };
  const known = { [PAIRS]: inside, expected: `an object of ${described.join(', ')}` };
  return Object.assign(codec({ parse, format, normalize: (values) => parse(format(values)) }), known);
}

function sortPairs(fields: readonly Field[], text: string): SortedPairs {
  const all = text.split('&').filter((pair) => pair !== '');
  const undeclared = all.filter((pair) => !ownerOfKey(fields, readPair(pair)[0])).join('&');
  return { text, declared: collectTexts(fields, [], all.map(readPair), undefined), undeclared };
}

function readPair(pair: string): [string, string] {
  const [key = '', ...rest] = pair.split('=').map((text) => text.replace(ESCAPE, decodeURIComponent));
  return [key, rest.join('=')];
}

/** @throws If a member cannot be written. */
function writePairs(fields: readonly Field[], values: Values): string {
  if (!isObject(values) || Array.isArray(values)) throw new TypeError('The value is no object.');
  const written = fields.flatMap((field) =>
    orThrow(writeField(field, ownValue(values, field.name))).map((text) => writePair(field, text)),
  );
  return written.join('&');
}

function writePair({ name, codec: { family, isList } }: Field, text: string): string {
  const isFlag = family === 'boolean' && !isList && text === 'true';
  return (isFlag ? name : `${name}=${text}`).replace(NEEDS_ESCAPE, encodeURIComponent);
}
