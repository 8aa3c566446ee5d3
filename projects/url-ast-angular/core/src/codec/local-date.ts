import { codec, type Codec } from './codec';
import { parseDay } from './dates';
import { wordCodec } from './words';

declare const ngDevMode: boolean | undefined;

/**
 * A day, `YYYY-MM-DD`, as the `Date` of its first moment in the local time zone. Any `Date` is written as its local day,
 * which is what a date picker means by one.
 * @example
 * urlTemplate('/stays?from', { from: localDate() }).href({ from: new Date(2026, 0, 2, 18) }); // '/stays?from=2026-01-02'
 */
export function localDate(): Codec<Date> {
  const { expected, respell } = wordCodec('date');
  const days = codec({
    parse: parseLocalDay,
    format: formatLocalDay,
    normalize: (date) => startOf(formatLocalDay(date)),
  });
  const writingAdvice =
    (typeof ngDevMode === 'undefined' || ngDevMode) && 'localDate takes a Date. For text, use .date.';
  return Object.assign(days, { expected, respell }, writingAdvice && { writingAdvice });
}

function parseLocalDay(text: string): Date | undefined {
  const date = parseDay(text) === undefined ? undefined : startOf(text);
  // A zone that moves across the date line skips a whole day.
  return date && formatLocalDay(date) === text ? date : undefined;
}

/** A time with no offset is local. Where the clocks skip midnight, it gives the moment that they skip to. */
function startOf(day: string): Date {
  return new Date(`${day}T00:00`);
}

function formatLocalDay(date: Date): string {
  const padded = (number: number, digits: number): string => String(number).padStart(digits, '0');
  return `${padded(date.getFullYear(), 4)}-${padded(date.getMonth() + 1, 2)}-${padded(date.getDate(), 2)}`;
}
