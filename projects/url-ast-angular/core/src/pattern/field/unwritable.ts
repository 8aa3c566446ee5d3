import { UrlError } from '../../errors';
import { quote } from '../../quote';
import { adviseOnUnwritable } from './unwritable-advice';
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
    readonly expected?: string,
  ) {}

  /** The reason as an error to throw. In production it has only the name. */
  toError(): UrlError {
    const { name, node } = this.field;
    const message = typeof ngDevMode === 'undefined' || ngDevMode ? adviseOnUnwritable(this) : quote(name);
    return new UrlError('E_UNWRITABLE', message, node.start, node.end);
  }
}
