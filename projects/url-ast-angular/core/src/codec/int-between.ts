import { UrlError } from '../errors';
import type { Codec, FieldCodec } from './codec';
import { diagnoseSize } from './numbers';
import { respellWholeNumber } from './spelling/numbers';

/**
 * A signed integer from `min` to `max`, both included.
 * @example
 * urlTemplate('/list?page=1', { page: intBetween(1, 9999) }).match('/list?page=0'); // { page: 1 }
 */
export function intBetween(min: number, max: number): Codec<number> {
  if (!(min <= max)) throw new UrlError('E_INVALID_TYPE', `intBetween(${min}, ${max}) is empty.`);
  const bounded: FieldCodec<number> & Codec<number> = {
    family: 'number',
    expected: describeRange(min, max),
    parse(text: string) {
      const value = Number(text);
      const isPlainInteger = Number.isSafeInteger(value) && String(value) === text;
      return isPlainInteger && value >= min && value <= max ? value : undefined;
    },
    format: String,
    diagnose: (text: string) => diagnoseSize(text, 'a whole number', min, max),
    respell: respellWholeNumber,
  };
  return bounded;
}

function describeRange(min: number, max: number): string {
  if (min === -Infinity) return max === Infinity ? 'a whole number' : `a whole number, ${max} or less`;
  return max === Infinity ? `a whole number, ${min} or more` : `a whole number from ${min} to ${max}`;
}
