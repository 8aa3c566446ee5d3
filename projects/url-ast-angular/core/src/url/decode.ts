import { attempt } from '../attempt';

const RUN_OF_ESCAPES = /(%[\da-f]{2})+/gi;

/** Undoes percent-encoding once. A malformed run stays as it was typed. */
export function decode(text: string): string {
  if (!text.includes('%')) return text;
  return (
    attempt(decodeURIComponent, text) ?? text.replace(RUN_OF_ESCAPES, (run) => attempt(decodeURIComponent, run) ?? run)
  );
}

/** The same for a query key or value, where `+` is a space. */
export function decodeInQuery(text: string): string {
  return decode(text.includes('+') ? text.replaceAll('+', ' ') : text);
}

/** Escapes each `%` that `decodeURIComponent` would throw over, so that it reads as it was typed. */
export function escapeStrayPercents(text: string): string {
  if (attempt(decodeURIComponent, text) !== undefined) return text;
  return text.replace(/(%[\da-f]{2})+|%/gi, (run) =>
    attempt(decodeURIComponent, run) === undefined ? run.replaceAll('%', '%25') : run,
  );
}
