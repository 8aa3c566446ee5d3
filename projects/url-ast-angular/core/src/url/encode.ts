const NEEDS_ESCAPES = /[^\w,.-]/;

// Where Angular departs from `encodeURIComponent`: escapes that it undoes, and parentheses.
const SEGMENT_DIFFERENCES = /%(40|3A|24|2C|26)|[()]/g;
const QUERY_DIFFERENCES = /%(40|3A|24|2C|3B)/g;

/** Escapes a query key or value, or else a path segment, exactly as Angular's `DefaultUrlSerializer` does. */
export function encode(text: string, isSegment?: boolean): string {
  return NEEDS_ESCAPES.test(text)
    ? encodeURIComponent(text).replace(isSegment ? SEGMENT_DIFFERENCES : QUERY_DIFFERENCES, (found) =>
        found[1] ? decodeURIComponent(found) : found === '(' ? '%28' : '%29',
      )
    : text;
}
