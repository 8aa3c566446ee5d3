import { attempt } from '../../attempt';
import { diagnose, type FieldCodec } from '../../codec/codec';
import { fold } from '../../codec/spelling/words';
import { isObject, same } from '../../same';
import { pairsOf, type Field, type Values } from './field';
import { Unwritable } from './unwritable';
import { writeField } from './write-field';

/**
 * What to write in place of a value that cannot be written as it is, only because its type tidies text, as a schema
 * that trims does. Any other value stays. It is `undefined` where tidying leaves nothing to write.
 */
export function cleanValue(field: Field, value: unknown): unknown {
  const isWritable = (one: unknown): boolean => !(writeField(field, one) instanceof Unwritable);
  if (isWritable(value)) return value;
  const cleaned = cleanMembers(field, value) ?? cleanBy(field.codec, value);
  if (cleaned === '') return field.default && isWritable('') ? '' : undefined;
  return isWritable(cleaned) ? cleaned : value;
}

function cleanMembers(field: Field, value: unknown): Values | undefined {
  const members = pairsOf(field)?.members;
  if (!members || !isObject(value) || Array.isArray(value)) return undefined;
  return Object.fromEntries(members.map((member) => [member.name, cleanValue(member, (value as Values)[member.name])]));
}

function cleanBy(codec: FieldCodec, value: unknown): unknown {
  const { item, isList } = codec;
  if (isList && Array.isArray(value)) {
    const items = item ? value.map((one) => cleanBy(item, one)) : readBack(codec, value);
    // `?tags=a,` has an empty item, which has no text once it is alone.
    return same(items, ['']) ? [] : items;
  }
  return typeof value === 'string' && isTrimmedAway(codec, value) ? '' : readBack(codec, value);
}

/** A schema that trims and then wants a length refuses spaces just as it does no text. */
function isTrimmedAway(codec: FieldCodec, text: string): boolean {
  if (text === '' || text.trim() !== '' || attempt(codec.parse, text) !== undefined) return false;
  const { detail } = diagnose(codec, text);
  return detail !== undefined && detail === diagnose(codec, '').detail;
}

/** The value that its own text reads as, unless more than spaces and letter case have changed on the way. */
function readBack(codec: FieldCodec, value: unknown): unknown {
  const text = attempt(codec.format, value);
  if (text === '' && typeof value === 'string') return '';
  const read = text === undefined ? undefined : attempt(codec.parse, text);
  return isTidiedAs(value, read) ? read : value;
}

function isTidiedAs(a: unknown, b: unknown): boolean {
  if (typeof a === 'string' && typeof b === 'string') return lettersOf(a) === lettersOf(b);
  if (same(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  const keys = Object.keys({ ...a, ...b });
  return keys.length > 0 && keys.every((key) => isTidiedAs((a as Values)[key], (b as Values)[key]));
}

function lettersOf(text: string): string {
  return fold(text).replace(/\s/g, '');
}
