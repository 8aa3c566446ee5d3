import type { Respelling } from '../codec';

// The `+` of an exponent reaches the query as a space.
const NUMBER = /^([+-]?)([\d.,' ]*)(?:e([+ -]?\d{1,3}))?$/i;
const ONE_MARK_BEFORE_THREE_DIGITS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/;
const UNGROUPED = /^(\d*)(?:[.,](\d*))?$/;
const FULL_WIDTH_OR_SPACE = /[\uff01-\uff5e\s]/g;

/** The clean spelling of a decimal. In a decimal, a lone point is never a mark between thousands. */
export function respellDecimal(text: string): Respelling {
  return respellNumber(text, ',');
}

/** The clean spelling of an integer, such as `03`, `2.0` or `1 000`. */
export function respellWholeNumber(text: string): Respelling {
  return respellNumber(text, ',.');
}

function respellNumber(text: string, doubtfulMarks: string): Respelling {
  const [, sign, digits, exponent = '0'] = NUMBER.exec(inAscii(text).trim()) ?? [];
  if (digits === undefined || !/\d/.test(digits)) return {};

  const hasOneMark = ONE_MARK_BEFORE_THREE_DIGITS.test(digits);
  const mark = digits.charAt(digits.length - 4);
  if (hasOneMark && doubtfulMarks.includes(mark)) {
    return { ambiguity: `The "${mark}" before three digits may be a decimal mark, or stand between thousands.` };
  }
  const plain = hasOneMark ? digits : withPlainPoint(digits);
  if (plain === undefined) return {};

  const size = withoutSpareZeros(movePoint(plain, Number(exponent)));
  return { clean: sign === '-' && size !== '0' ? `-${size}` : size };
}

function inAscii(text: string): string {
  // Normalising the whole text would also make 102 of `10²`.
  return text
    .replace(FULL_WIDTH_OR_SPACE, (character) => character.normalize('NFKC'))
    .replace('\u2212', '-')
    .replaceAll('\u2019', "'");
}

/** Applies an exponent to the text, since a `number` would round the digits of a `bigint`. */
function movePoint(plain: string, places: number): string {
  const zeros = '0'.repeat(Math.abs(places));
  const digits = zeros + plain.replace('.', '') + zeros;
  const point = zeros.length + plain.indexOf('.') + places;
  return `${digits.slice(0, point)}.${digits.slice(point)}`;
}

/** The digits as `whole.fraction`, with no marks between thousands. */
function withPlainPoint(digits: string): string | undefined {
  const grouped = GROUPED.exec(digits);
  if (grouped) return `${grouped[1]?.replace(/\D/g, '')}.${grouped[3] ?? ''}`;
  const ungrouped = UNGROUPED.exec(digits);
  return ungrouped ? `${ungrouped[1]}.${ungrouped[2] ?? ''}` : undefined;
}

function withoutSpareZeros(plain: string): string {
  const [whole = '', fraction = ''] = plain.split('.');
  const lead = whole.replace(/^0+/, '') || '0';
  const rest = /^\d*[1-9]/.exec(fraction)?.[0];
  return rest ? `${lead}.${rest}` : lead;
}
