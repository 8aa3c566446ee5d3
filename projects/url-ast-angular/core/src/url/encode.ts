// These escape exactly as Angular's `DefaultUrlSerializer` does, so that a URL passes through the router unchanged.

const NEEDS_ESCAPES = /[^\w,.-]/;
const UNESCAPED_IN_SEGMENT = /%(?:40|3A|24|2C|26)/g;
const UNESCAPED_IN_QUERY = /%(?:40|3A|24|2C|3B)/g;
const LONE_SURROGATE = /\p{Cs}/u;

/** Escapes a path segment. */
export function encodeSegment(text: string): string {
  if (!NEEDS_ESCAPES.test(text)) return text;
  return encodeURIComponent(text)
    .replace(UNESCAPED_IN_SEGMENT, decodeURIComponent)
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
}

/** Escapes a query key or value. */
export function encodeInQuery(text: string): string {
  if (!NEEDS_ESCAPES.test(text)) return text;
  return encodeURIComponent(text).replace(UNESCAPED_IN_QUERY, decodeURIComponent);
}

/** Whether the text has escapes at all. Half of a surrogate pair has none. */
export function canEncode(text: string): boolean {
  return !LONE_SURROGATE.test(text);
}
