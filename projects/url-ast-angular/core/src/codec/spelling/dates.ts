import type { Respelling } from '../codec';
import { parseDay } from '../dates';

const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4})$/;
const DAY_TIME_AND_ZONE = /^([\d/.-]+)(?:[T ](\d\d?)(:\d\d(?::\d\d(?:[.,]\d+)?)?)(.*))?$/;
const UTC = /^ ?(Z|UTC|GMT)$/;
// The `+` of an offset reaches the query as a space.
const OFFSET = /^ ?([+ -]\d\d(?::?\d\d)?)$/;

/** The clean spelling of a day. With the year last, it has one only where day and month cannot be swapped. */
export function respellDay(written: string): Respelling {
  const text = written.trim();
  const [, year, month, day] = YEAR_FIRST.exec(text) ?? COMPACT.exec(text) ?? [];
  if (year) return { clean: realDay(year, month, day) };

  const [, first, second, lastYear] = YEAR_LAST.exec(text) ?? [];
  if (!lastYear) return {};
  const monthFirst = realDay(lastYear, first, second);
  const dayFirst = realDay(lastYear, second, first);
  if (monthFirst && dayFirst && monthFirst !== dayFirst) {
    return { ambiguity: `Day and month may be swapped: it is ${monthFirst} or ${dayFirst}.` };
  }
  return { clean: monthFirst ?? dayFirst };
}

/** The clean spelling of an instant. */
export function respellInstant(text: string): Respelling {
  const [, writtenDay = '', hours = '', rest = '', zone] = DAY_TIME_AND_ZONE.exec(text.trim().toUpperCase()) ?? [];
  const day = respellDay(writtenDay);
  if (typeof day.clean !== 'string') return day;
  if (!zone) return { ambiguity: 'It has no time zone, so it is no one instant.' };
  const offset = UTC.test(zone) ? 'Z' : OFFSET.exec(zone)?.[1];
  return offset ? { clean: `${day.clean}T${hours.padStart(2, '0')}${rest.replace(',', '.')}${offset}` } : {};
}

function realDay(year: string, month = '', day = ''): string | undefined {
  return parseDay(`${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`);
}
