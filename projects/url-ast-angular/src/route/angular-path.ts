import { isField, isFixed, type PathPart } from '../core';

/** Angular's spelling of a path. It has none for an optional segment, a catch-all, or text around a value. */
export function angularPath(parts: readonly PathPart[]): string | undefined {
  if (!parts.every(hasAngularSpelling)) return undefined;
  return parts.map((part) => (isField(part) ? `:${part.name}` : part)).join('/');
}

function hasAngularSpelling(part: PathPart): boolean {
  return !isField(part) || (isFixed(part) && part.node.prefix === '' && part.node.suffix === '');
}
