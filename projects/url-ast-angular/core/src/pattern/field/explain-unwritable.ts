// In production only forms show these sentences, so they stay out of an app's first load.
import { attempt } from '../../attempt';
import { A_VALID_VALUE, type Diagnosis } from '../../codec/codec';
import { diagnoseMisfit } from '../../codec/misfit';
import type { UrlIssue } from '../../errors';
import { quote } from '../../quote';
import { isObject } from '../../same';
import { MAX_SHARED_SEGMENT_LENGTH } from '../../url/limits';
import type { Unwritable } from './unwritable';

/** Why a value cannot be written, as data for a form to show. */
export function explainUnwritable(unwritable: Unwritable): UrlIssue {
  const { field, reason, value } = unwritable;
  const { name, where, codec } = field;
  const misfit = reason === 'outsideType' ? diagnoseMisfit(codec, value) : undefined;
  const { expected, detail }: Diagnosis = misfit ?? { expected: unwritable.expected };
  const message = `${quote(name)} cannot be written: ${causeOf(unwritable, { expected, detail })}.`;
  const text = textOf(value);
  const isTooLong = reason === 'tooLong' || reason === 'segmentTooLong';
  return {
    code: 'E_UNWRITABLE',
    name,
    where,
    text,
    message,
    // A form prints it whatever the reason.
    expected: expected ?? (isTooLong ? 'a shorter value' : A_VALID_VALUE),
    ...(detail && { detail }),
  };
}

function causeOf({ reason, value }: Unwritable, { expected, detail }: Diagnosis): string {
  switch (reason) {
    case 'missing':
      return 'it is missing';
    case 'neededByLater':
      return 'without it, a later segment would be read back in its place';
    case 'tooLong':
      return 'the URL would be too long';
    case 'segmentTooLong':
      return `its segment would be over ${MAX_SHARED_SEGMENT_LENGTH} characters`;
    case 'splitElsewhere':
      return `with ${show(value)}, its segment would be split at another place`;
    case 'refused':
      return `its template's check refuses ${show(value)} (expected ${expected})`;
    case 'defaultRefused':
      return `its template's check refuses its default beside the other values (expected ${expected}). Write them together`;
    case 'notReadBack':
      return `${show(value)} would not read back the same`;
    case 'outsideType': {
      const cause = `${show(value)} is outside its type`;
      if (detail) return `${cause} (${quote(detail)})`;
      return expected ? `${cause} (expected ${expected})` : cause;
    }
  }
}

function textOf(value: unknown): string {
  const json = isObject(value) && !(value instanceof Date) ? attempt(JSON.stringify, value) : undefined;
  return json ?? attempt(String, value ?? '') ?? '';
}

/** A value on one short line. Only text is in quotes, so that `"1"` and `1` can be told apart. */
function show(value: unknown): string {
  const quoted = quote(value === null ? 'null' : textOf(value));
  return typeof value === 'string' ? quoted : quoted.slice(1, -1).replaceAll('\\"', '"');
}
