/** A URL's or a template's parts, as written. `query` and `fragment` come without their `?` and `#`. */
export interface UrlParts {
  /** `https://host:8080`, or `''`. */
  readonly origin: string;
  readonly path: string;
  readonly query: string | undefined;
  readonly fragment: string | undefined;
}

const URL_PARTS = /^([a-z][\w+.-]*:\/\/[^/?#]*)?([^?#]*)(?:\?([^#]*))?(?:#(.*))?/is;

/** Splits any text into origin, path, query and fragment. Only `scheme://` starts an origin. */
export function splitUrl(url: string): UrlParts {
  const [, origin = '', path = '', query, fragment] = URL_PARTS.exec(url) ?? [];
  return { origin, path, query, fragment };
}

/** Splits a path into its segments, ignoring one leading and one trailing slash. */
export function splitPath(path: string): string[] {
  const segments = path.split('/');
  if (segments[0] === '') segments.shift();
  if (segments.at(-1) === '') segments.pop();
  return segments;
}
