/** Two days as `YYYY-MM-DD`, both included. Either end may be open. */
export interface DateRange {
  readonly since?: string | undefined;
  readonly until?: string | undefined;
}

/** A template's `check`, which refuses a range that ends before it starts. */
export function checkDateRange({ since, until }: DateRange): { until: string } | undefined {
  return since && until && until < since ? { until: `a day on or after ${since}` } : undefined;
}

/** Whether a day is in a range. */
export function isInRange(day: string, { since = day, until = day }: DateRange): boolean {
  return since <= day && day <= until;
}
