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

const CODE_OF_SPACE = 32;

/** A URL without the spaces and control characters around it, which a browser ignores too. */
export function trimUrl(url: string): string {
  let start = 0;
  let end = url.length;
  while (start < end && url.charCodeAt(start) <= CODE_OF_SPACE) start++;
  while (start < end && url.charCodeAt(end - 1) <= CODE_OF_SPACE) end--;
  return url.slice(start, end);
}

/** Splits a path into its segments, ignoring one leading and one trailing slash. */
export function splitPath(path: string): string[] {
  const segments: string[] = [];
  // Every app parses its templates at start-up, and `split` with a `shift` took a fifth of that time.
  for (let start = path.startsWith('/') ? 1 : 0; start < path.length;) {
    const end = indexOrEnd(path, '/', start);
    segments.push(path.slice(start, end));
    start = end + 1;
  }
  return segments;
}

/** Where a mark next stands in a text, or else the length of the text. */
export function indexOrEnd(text: string, mark: string, from: number): number {
  const index = text.indexOf(mark, from);
  return index < 0 ? text.length : index;
}
