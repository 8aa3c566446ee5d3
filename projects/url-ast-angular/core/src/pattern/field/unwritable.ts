import { attempt } from '../../attempt';
import { A_VALID_VALUE, type Diagnosis } from '../../codec/codec';
import { diagnoseMisfit } from '../../codec/misfit';
import { UrlError, type UrlIssue } from '../../errors';
import { quote } from '../../quote';
import { isObject } from '../../same';
import { MAX_SHARED_SEGMENT_LENGTH } from '../../url/limits';
import type { Field } from './field';

declare const ngDevMode: boolean | undefined;

/** Why a value has no text. */
export type UnwritableReason =
  | 'missing'
  | 'neededByLater'
  | 'outsideType'
  | 'refused'
  | 'defaultRefused'
  | 'notReadBack'
  | 'splitElsewhere'
  | 'segmentTooLong'
  | 'tooLong';

/** What writing gives in place of a text. */
export class Unwritable {
  constructor(
    readonly field: Field,
    readonly reason: UnwritableReason,
    readonly value?: unknown,
    /** What a check that refused the value expected. */
    private readonly expected?: string,
  ) {}

  /** The reason as data, for a form to show. */
  toIssue(): UrlIssue {
    const { name, where, codec } = this.field;
    const misfit = this.reason === 'outsideType' ? diagnoseMisfit(codec, this.value) : undefined;
    const { expected, detail }: Diagnosis = misfit ?? { expected: this.expected };
    const message = `${quote(name)} cannot be written: ${this.cause({ expected, detail })}.`;
    const text = textOf(this.value);
    const isTooLong = this.reason === 'tooLong' || this.reason === 'segmentTooLong';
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

  /** The reason as an error to throw. */
  toError(): UrlError {
    const { start, end } = this.field.node;
    let { message } = this.toIssue();
    if (typeof ngDevMode === 'undefined' || ngDevMode) message += adviceOn(this);
    return new UrlError('E_UNWRITABLE', message, start, end);
  }

  private cause({ expected, detail }: Diagnosis): string {
    switch (this.reason) {
      case 'missing':
        return 'it is missing';
      case 'neededByLater':
        return 'without it, a later segment would be read back in its place';
      case 'tooLong':
        return 'the URL would be too long';
      case 'segmentTooLong':
        return `its segment would be over ${MAX_SHARED_SEGMENT_LENGTH} characters`;
      case 'splitElsewhere':
        return `with ${show(this.value)}, its segment would be split at another place`;
      case 'refused':
        return `its template's check refuses ${show(this.value)} (expected ${expected})`;
      case 'defaultRefused':
        return `its template's check refuses its default beside the other values (expected ${expected}). Write them together`;
      case 'notReadBack':
        return `${show(this.value)} would not read back the same`;
      case 'outsideType': {
        const cause = `${show(this.value)} is outside its type`;
        if (detail) return `${cause} (${quote(detail)})`;
        return expected ? `${cause} (expected ${expected})` : cause;
      }
    }
  }
}

function adviceOn({ field: { codec }, reason }: Unwritable): string {
  const advice = (codec.item ?? codec).writingAdvice;
  return advice && (reason === 'outsideType' || reason === 'notReadBack') ? ` ${advice}` : '';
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
