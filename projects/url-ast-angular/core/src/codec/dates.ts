/** Gives `YYYY-MM-DD` back if it is a real calendar day. */
export function parseDay(text: string): string | undefined {
  // `Date` takes other spellings too, and rolls 30 February over into March, so the text must survive the trip.
  return (new Date(text).toJSON() as string | null)?.slice(0, -14) === text && !text[10] ? text : undefined;
}

/** Reads ISO 8601 with `Z` or an offset. An unescaped `+` reaches the query as a space, so a space is one too. */
export function parseInstant(text: string): Date | undefined {
  const day = /^(.{10})T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+ -]\d\d(:?\d\d)?)$/.exec(text)?.[1];
  // `Date` takes an offset of `+0100` or `+01:00`, but not of `+01`.
  const date = new Date(text.replace(' ', '+').replace(/[+-]\d\d$/, '$&00'));
  return day && parseDay(day) && date.toJSON() ? date : undefined;
}
