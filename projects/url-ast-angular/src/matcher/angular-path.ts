import type { PathPart } from '../../core/src/pattern/fit-path';

/** Angular's spelling of a path. It has none for an optional segment, a catch-all, or text around a value. */
export function angularPath(parts: readonly PathPart[]): string | undefined {
  return parts.some((part) => part.optional || part.catchAll || part.prefix || part.suffix)
    ? undefined
    : parts.map((part) => (part.name ? ':' + part.name : part.text)).join('/');
}
