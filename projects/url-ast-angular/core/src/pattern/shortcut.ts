import type { PathPart } from './fit-path';

/**
 * One regex for the common template: plain words, required `:values` and plain keys. It has a group for each path
 * value and each key that comes in template order, then one for the rest of the query and one for the fragment.
 */
export function compileShortcut(parts: readonly PathPart[], keys: readonly (string | false)[]): RegExp | undefined {
  if (!parts[0] || parts.some((part) => part.optional || !/^:|^[\w-]+$/.test(part.text))) return undefined;
  const path = parts.map((part) => (part.name ? '([^/?#]+)' : part.text)).join('/');
  // A key or a value that needs more than percent-decoding is left to the rest.
  const query = keys.map((key) => (key ? `(?:${key.replace(/\W/g, '(?!)')}=([^&#+]*)(?![^&#])&?)?` : '')).join('');
  return RegExp(`^/${path}/?(?![^?#])\\??${query}([^#]*)(?:#(.*))?`, 's');
}
