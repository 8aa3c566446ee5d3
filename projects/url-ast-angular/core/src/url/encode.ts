/** Escapes a path segment exactly as Angular's `DefaultUrlSerializer` does. */
export function encodeSegment(text: string): string {
  return encode(text, /%(40|3A|24|2C|26)|[()]/g);
}

/** Escapes a query key or value exactly as Angular's `DefaultUrlSerializer` does. */
export function encodeQuery(text: string): string {
  return encode(text, /%(40|3A|24|2C|3B)/g);
}

/** `differences` finds where Angular departs from `encodeURIComponent`: escapes that it undoes, and parentheses. */
function encode(text: string, differences: RegExp): string {
  return /[^\w,.-]/.test(text)
    ? encodeURIComponent(text).replace(differences, (found) =>
        found[1] ? decodeURIComponent(found) : found === '(' ? '%28' : '%29',
      )
    : text;
}
