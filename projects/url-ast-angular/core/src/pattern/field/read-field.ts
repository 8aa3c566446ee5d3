import { attempt } from '../../attempt';
import { diagnose, type FieldCodec, type Respelling } from '../../codec/codec';
import { withoutLinkEnd } from '../../codec/spelling/link-ends';
import type { UrlIssue } from '../../errors';
import { isObject } from '../../same';
import { listed, type RawText } from '../../url/query';
import { pairsOf, type Field } from './field';
import { invalidValue } from './invalid-value';

/** The value of the URL's text. Absent text reads as the default, and so does invalid text outside the path. */
export function readField(field: Field, raw: RawText | undefined): unknown {
  // This runs for every value of every URL, and most are absent or one plain text.
  if (raw === undefined) return defaultOf(field);
  const text = typeof raw === 'string' && raw !== '' ? raw : presentText(field, raw);
  if (text === undefined) return defaultOf(field);
  const value = castText(field, field.codec, text);
  return value !== undefined || field.where === 'path' ? value : defaultOf(field);
}

/** Why the URL's text is invalid, if it is. */
export function explainField(field: Field, raw: RawText | undefined): UrlIssue | undefined {
  const { node, codec } = field;
  const text = presentText(field, raw);
  if (text === undefined) return undefined;
  if (attempt(codec.parse, text) !== undefined) return explainPairs(field, text);

  const { clean, ambiguity, isPartial } = respell(field, codec, text);
  const isRespelled = clean !== undefined && !isPartial;
  if (isRespelled && attempt(codec.parse, clean) !== undefined) return undefined;
  const { expected, detail } = diagnose(codec, isRespelled ? clean : text);
  return invalidValue(node, codec, text, { expected, detail: ambiguity ?? detail });
}

/** Pairs keep their good keys beside a bad one, whose issue is that of the whole value. */
function explainPairs(field: Field, text: RawText): UrlIssue | undefined {
  const issue = pairsOf(field)?.issueIn(text as string);
  return issue && { ...issue, name: field.name, where: field.where };
}

/** The part of the URL's text that counts, or `undefined` where the value is absent. */
export function presentText({ codec, where }: Field, raw: RawText | undefined): RawText | undefined {
  const takesAll = typeof raw !== 'object' || (codec.isList && raw.length > 0);
  const text = takesAll ? raw : raw[0];
  if (text !== '') return text;
  return where === 'query' && codec.readsEmpty?.() ? text : undefined;
}

/** The value of a text as it stands, or else of its clean spelling where the field is lenient. */
export function castText(field: Field, codec: FieldCodec, text: RawText): unknown {
  const value = attempt(codec.parse, text);
  if (value !== undefined) return value;
  const clean = cleanSpelling(field, codec, text);
  return clean === undefined ? undefined : attempt(codec.parse, clean);
}

/** What a text that is invalid as it stands is read as, if anything. */
export function cleanSpelling(field: Field, codec: FieldCodec, text: RawText): RawText | undefined {
  const { clean, isPartial } = respell(field, codec, text);
  // A path names one thing, so a part of it will not do.
  return isPartial && field.where === 'path' ? undefined : clean;
}

function respell(field: Field, codec: FieldCodec, text: RawText): Respelling {
  if (!field.isLenient || !codec.respell) return {};
  if (codec.family === 'number' && field.separators.some((separator) => String(text).includes(separator))) {
    return { ambiguity: 'A mark in it may as well stand between two values.' };
  }
  const isInPath = field.where === 'path';
  const respellings = [codec.respell(text)];
  for (const shorter of codec.keepsLinkEnd ? [] : withoutLinkEnd(text, { isInPath })) {
    respellings.push({ clean: shorter }, codec.respell(shorter));
  }
  const [first = {}, ...others] = respellings.map((one) => (isInPath && losesSegment(text, one) ? {} : one));
  const isValid = ({ clean, isPartial }: Respelling): boolean =>
    clean !== undefined && !isPartial && attempt(codec.parse, clean) !== undefined;
  return others.length === 0 || isValid(first) ? first : (others.find(isValid) ?? first);
}

/** A list drops its blank items, but a path cannot do without one of its segments. */
function losesSegment(text: RawText, { clean }: Respelling): boolean {
  return clean === '' || (clean !== undefined && listed(clean).length < listed(text).length);
}

function defaultOf(field: Field): unknown {
  if (!field.default) return undefined;
  // Each reader gets its own list or date, so that changing one cannot change the default.
  return isObject(field.default.value) ? field.codec.parse(field.default.declared) : field.default.value;
}
