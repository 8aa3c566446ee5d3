import { diagnoseMisfit } from '../../codec/misfit';
import { formatChecked } from '../../codec/round-trip';
import { same } from '../../same';
import { canEncode } from '../../url/encode';
import { MAX_URL_LENGTH } from '../../url/limits';
import { listed, type RawText } from '../../url/query';
import { pairsOf, type Field } from './field';
import { presentText } from './read-field';
import { Unwritable, type UnwritableReason } from './unwritable';

/** Stands for a value by the text that it was read from, so that a link can keep one that has no way back to text. */
export class AsRead {
  constructor(readonly text: RawText) {}
}

/**
 * The texts that read back as `value`, or the reason why there are none. The list is empty where the URL leaves the
 * value out.
 */
export function writeField(field: Field, value: unknown): string[] | Unwritable {
  if (value === undefined) return field.node.optional ? [] : new Unwritable(field, 'missing');
  if (value === field.default?.value) return [];

  const text = value instanceof AsRead ? value.text : formatChecked(field.codec, value);
  if (text === undefined) {
    // Unless the codec can write it, `null` is how a cleared form control says "absent".
    if (value === null) return writeField(field, undefined);
    return new Unwritable(field, diagnoseMisfit(field.codec, value) ? 'outsideType' : 'notReadBack', value);
  }
  if (isLeftOut(field, text)) return [];

  const texts = listed(text);
  const fault = presentText(field, text) === undefined ? 'notReadBack' : faultOf(field, texts);
  return fault ? new Unwritable(field, fault, value) : texts;
}

/** Whether the URL leaves a text out: that of the default or, where there is none, that of pairs with no key left. */
function isLeftOut(field: Field, text: RawText): boolean {
  if (field.default) return same(text, field.default.canonical);
  return text === '' && pairsOf(field) !== undefined && field.node.optional === true;
}

/** What the URL itself would do to texts that the codec is content with. */
function faultOf({ where, node }: Field, texts: string[]): UnwritableReason | undefined {
  const canRepeat = where === 'query' || node.catchAll;
  if (texts.length > 1 && !canRepeat) return 'notReadBack';
  for (const text of texts) {
    if (text.length > MAX_URL_LENGTH) return 'tooLong';
    if (!canEncode(text)) return 'notReadBack';
  }
  return undefined;
}
