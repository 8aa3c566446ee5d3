/** Compares plain data, such as a URL's texts and issues, by content. Order counts. */
export const sameText = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
