import { isAtLeast } from './is-at-least';

/**
 * A URL whose path and fragment do not end in the `/index.html` that Angular strips as it reads the address. An escape
 * reads as the same text. Earlier versions take any character for the dot.
 */
export function escapeIndexHtml(url: string): string {
  if (!url.includes('/index')) return url;
  const stripped = isAtLeast(21, 2, 28)
    ? /(?<=\/index)\.(?=html(?:[?#]|$))/g
    : /(?<=\/index)[^/?#;()](?=html(?:[?#]|$))/g;
  return url.replace(stripped, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}
