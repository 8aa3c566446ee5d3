/** The values of the products template. */
export interface Products {
  category: string;
  page: number;
  sort: 'asc' | 'desc';
  tags: string[] | undefined;
  inStock: boolean | undefined;
  q: string | undefined;
}

const COUNT = 1_000;
const WORDS = ['lamps', 'acme', 'oak-desks', 'rugs', 'open_source', 'v2', 'garden', 'kitchenware', 'red', 'new'];
const ESCAPED_WORDS = ['café', 'floor lamps', 'São Paulo', '100% wool'];

const wordAt = (index: number): string => WORDS[index % WORDS.length] + (index % 3 ? '' : String(index));

/** One input in ten holds text that a URL must percent-encode. */
const textAt = (index: number): string =>
  index % 10 === 3 ? (ESCAPED_WORDS[(index >> 2) % ESCAPED_WORDS.length] as string) : wordAt(index * 7);

/** Paths of issues. A fifth miss, on a literal or on a type. */
export function issueUrls(): string[] {
  return asReceived(
    Array.from({ length: COUNT }, (_, index) => {
      const project = index % 10 === 4 ? 'new' : (index * 7919) % 100_000;
      const section = index % 10 === 9 ? 'pulls' : 'issues';
      return `/orgs/${encodeURIComponent(textAt(index))}/projects/${project}/${section}/${(index * 31) % 5_000}`;
    }),
  );
}

/** Values for the products template, with each key present in some and absent in others. */
export function productValues(): Products[] {
  return asReceived(
    Array.from({ length: COUNT }, (_, index) => ({
      category: index % 20 === 3 ? textAt(index) : wordAt(index),
      page: index % 4 ? 1 + (index % 40) : 1,
      sort: index % 3 ? 'asc' : 'desc',
      tags: index % 5 < 2 ? Array.from({ length: 1 + (index % 3) }, (__, at) => wordAt(index + at)) : undefined,
      inStock: index % 7 < 3 ? index % 2 === 0 : undefined,
      q: index % 2 ? textAt(index) : undefined,
    })),
  );
}

/** The URLs of those values. One in six has an undeclared key, first or last, and one in ten has its keys reversed. */
export function productUrls(href: (values: Products) => string): string[] {
  return asReceived(
    productValues().map((values, index) => {
      const [path, query] = href(values).split('?') as [string, string?];
      const pairs = query?.split('&') ?? [];
      if (index % 10 === 7) pairs.reverse();
      if (index % 6 === 0) pairs.splice(index % 12 ? 0 : pairs.length, 0, 'utm_source=mail');
      return pairs.length ? `${path}?${pairs.join('&')}` : path;
    }),
  );
}

/** The same URLs with their keys shuffled, alike in every run. */
export function withShuffledKeys(urls: string[]): string[] {
  let seed = 1;
  const next = (): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed;
  };
  return asReceived(
    urls.map((url) => {
      const [path, query] = url.split('?') as [string, string?];
      const drawn = query?.split('&').map((pair) => ({ pair, rank: next() }));
      const pairs = drawn?.sort((a, b) => a.rank - b.rank).map(({ pair }) => pair);
      return pairs ? `${path}?${pairs.join('&')}` : path;
    }),
  );
}

// Joined strings are ropes in V8. A copy is flat, as a URL from the network is.
function asReceived<T>(inputs: T): T {
  return structuredClone(inputs);
}
