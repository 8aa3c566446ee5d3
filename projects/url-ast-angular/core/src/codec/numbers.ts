import type { Diagnosis } from './codec';

const CODE_OF_ZERO = 48;

/** Reads zero or a positive safe integer with no leading zeros. */
export function parseInteger(text: string): number | undefined {
  if (text === '' || (text.length > 1 && text[0] === '0')) return undefined;
  // Ids are the commonest value of all, and this loop checks and converts in one pass.
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - CODE_OF_ZERO;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return value <= Number.MAX_SAFE_INTEGER ? value : undefined;
}

/** Reads an `int` of any size. */
export function parseBigInt(text: string): bigint | undefined {
  return /^(0|[1-9]\d*)$/.test(text) ? BigInt(text) : undefined;
}

/** Reads a plain decimal that is small enough to keep its integer part exact. */
export function parseNumber(text: string): number | undefined {
  const value = Number(text);
  if (!/^-?\d+(\.\d+)?$/.test(text) || Math.abs(value) > Number.MAX_SAFE_INTEGER) return undefined;
  return Object.is(value, -0) ? 0 : value;
}

/** Writes a number with no exponent. Only tiny ones need help: huge ones are outside the type. */
export function formatNumber(value: number): string {
  return String(value).replace(
    /(\d)\.?(\d*)e-(\d+)/,
    (_, lead: string, rest: string, exponent: string) => `0.${lead.padStart(Number(exponent), '0')}${rest}`,
  );
}

/**
 * Why a number is refused, where its only fault may be that it is too large to be held exactly.
 * @param kind - Such as `a whole number`.
 */
export function diagnoseSize(text: string, kind: string, min = -Infinity, max = Infinity): Diagnosis | undefined {
  const limit = Number.MAX_SAFE_INTEGER;
  const value = Number(text);
  if (!/^-?\d/.test(text) || !(Math.abs(value) > limit && value >= min && value <= max)) return undefined;
  return { expected: `${kind} from ${Math.max(min, -limit)} to ${Math.min(max, limit)}`, detail: 'It is too large.' };
}
