// Only development builds hold this file. A direct import of the sentences would put them in an app's first load.
import { explainUnwritable } from './explain-unwritable';
import type { Unwritable } from './unwritable';

/** Why a value cannot be written, and what to do about it. */
export function adviseOnUnwritable(unwritable: Unwritable): string {
  return explainUnwritable(unwritable).message + adviceOn(unwritable);
}

function adviceOn({ field: { codec }, reason }: Unwritable): string {
  const advice = (codec.item ?? codec).writingAdvice;
  return advice && (reason === 'outsideType' || reason === 'notReadBack') ? ` ${advice}` : '';
}
