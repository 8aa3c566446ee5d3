import { attempt } from '../attempt';

/** Undoes percent-encoding once. A malformed run stays as it was typed. */
export function decode(text: string): string {
  return text.includes('%')
    ? (attempt(decodeURIComponent, text) ??
        text.replace(/(%[\da-f]{2})+/gi, (run) => attempt(decodeURIComponent, run) ?? run))
    : text;
}
