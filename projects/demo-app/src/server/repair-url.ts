/**
 * A request's URL in a form that Angular's engine takes. The engine reads the path before the app's tolerant serializer
 * does: it throws over a stray `%` or a leading `//`, and finds no prerendered page behind a doubled slash.
 */
export function repairUrl(url: string): string {
  // The engine's own parser turns `\` into `/` and resolves `.`, either of which can double a slash.
  const { pathname, search } = new URL(`http://localhost/${url}`);
  return pathname.replace(/\/+/g, '/').replace(/(%[\da-f]{2})+|%/gi, escapeIfMalformed) + search;
}

function escapeIfMalformed(escapes: string): string {
  try {
    decodeURIComponent(escapes);
    return escapes;
  } catch {
    return escapes.replaceAll('%', '%25');
  }
}
