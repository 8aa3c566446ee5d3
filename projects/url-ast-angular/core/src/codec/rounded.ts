import { UrlError } from '../errors';
import { codec, type Codec } from './codec';
import { formatNumber, parseNumber } from './numbers';
import { wordCodec } from './words';

/** The most that `toFixed` takes. */
const MAX_DECIMALS = 100;

/**
 * A number that is rounded to so many decimals when it is written, as for a map's position.
 * @example
 * urlTemplate('/map?lat', { lat: rounded(2) }).href({ lat: 11.37532 }); // '/map?lat=11.38'
 */
export function rounded(decimals: number): Codec<number> {
  if (!Number.isInteger(decimals) || decimals < 0 || decimals > MAX_DECIMALS) {
    throw new UrlError('E_INVALID_TYPE', `rounded(${decimals}) needs a whole number from 0 to ${MAX_DECIMALS}.`);
  }
  const rounding = codec({
    parse: parseNumber,
    format: formatNumber,
    normalize: (value) => Number(value.toFixed(decimals)),
  });
  const { family, expected, diagnose, respell } = wordCodec('number');
  return Object.assign(rounding, { family, expected, diagnose, respell });
}
