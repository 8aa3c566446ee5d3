import { UrlError } from '../errors';
import type { Codec, FieldCodec } from './codec';

/** Reads zero or a positive safe integer with no leading zeros. */
export function parseInteger(text: string): number | undefined {
  // Ids are the commonest value of all, and this loop checks and converts in one pass.
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9 || (at && !value)) return undefined;
    value = value * 10 + digit;
  }
  return text && value < 2 ** 53 ? value : undefined;
}

/** Reads an `int` of any size. */
export function parseBigInt(text: string): bigint | undefined {
  return /^(0|[1-9]\d*)$/.test(text) ? BigInt(text) : undefined;
}

/** Reads a plain decimal that is small enough to keep its integer part exact. */
export function parseNumber(text: string): number | undefined {
  return /^-?\d+(\.\d+)?$/.test(text) && Math.abs(+text) < 2 ** 53 ? +text || 0 : undefined;
}

/** Writes a number with no exponent. Only tiny ones need help: huge ones are outside the type. */
export function formatNumber(value: number): string {
  return String(value).replace(
    /(\d)\.?(\d*)e-(\d+)/,
    (_, lead: string, rest: string, exponent: string) => '0.' + lead.padStart(+exponent, '0') + rest,
  );
}

/** A signed integer from `min` to `max`, both included. */
export function intBetween(min: number, max: number): Codec<number> {
  if (!(min <= max)) throw new UrlError('E_INVALID_TYPE', `intBetween(${min}, ${max}) is empty.`);
  const bounded: FieldCodec<number> & Codec<number> = {
    family: 'number',
    parse: (text: string) =>
      Number.isSafeInteger(+text) && String(+text) === text && +text >= min && +text <= max ? +text : undefined,
    format: String,
  };
  return bounded;
}
