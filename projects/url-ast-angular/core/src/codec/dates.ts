const DAY = /^\d{4}-\d\d-\d\d$/;
const INSTANT = /^(.{10})T(\d\d:\d\d)(?::(\d\d)(?:\.(\d+))?)?(?:Z|([+ -])(\d\d)(?::?(\d\d))?)$/;

/** Gives `YYYY-MM-DD` back if it is a real calendar day. */
export function parseDay(text: string): string | undefined {
  if (!DAY.test(text)) return undefined;
  const date = new Date(text);
  // `Date` rolls 30 February over into March, so the text must survive the trip.
  return isValid(date) && date.toISOString().startsWith(text) ? text : undefined;
}

/** Reads ISO 8601 with `Z` or an offset. An unescaped `+` reaches the query as a space, so a space is one too. */
export function parseInstant(text: string): Date | undefined {
  const [, day, time, seconds = '00', fraction = '', sign, hours = '00', minutes = '00'] = INSTANT.exec(text) ?? [];
  if (day === undefined || parseDay(day) === undefined) return undefined;
  // Engines agree only on the standard's own format, with three digits of a second.
  const milliseconds = fraction.slice(0, 3).padEnd(3, '0');
  const date = new Date(`${day}T${time}:${seconds}.${milliseconds}${sign === '-' ? '-' : '+'}${hours}:${minutes}`);
  return isValid(date) ? date : undefined;
}

function isValid(date: Date): boolean {
  return !Number.isNaN(date.getTime());
}
