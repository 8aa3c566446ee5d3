/** A URL's or a template's parts, as written. `query` and `fragment` come without their `?` and `#`. */
export type UrlParts = [whole: string, origin: string | undefined, path: string, query?: string, fragment?: string];

/** Splits any text into origin, path, query and fragment. Only `scheme://` starts an origin. */
export function splitUrl(url: string): UrlParts {
  return /^([a-z][\w+.-]*:\/\/[^/?#]*)?([^?#]*)(?:\?([^#]*))?(?:#(.*))?/is.exec(url) as unknown as UrlParts;
}

/** Splits a path into its segments, ignoring one leading and one trailing slash. */
export function splitPath(path: string): string[] {
  const segments = path.split('/');
  if (!segments[0]) segments.shift();
  if (!segments.at(-1)) segments.pop();
  return segments;
}
