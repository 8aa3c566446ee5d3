/** Gives a test of paths against globs. `*` stands for any text within a segment, and `**` for any segments, or none. */
export function matchesAny(globs: readonly string[]): (path: string) => boolean {
  const patterns = globs.map(
    (glob) => new RegExp(`^${glob.split('/').filter(Boolean).map(patternOf).join('')}/?$`, 's'),
  );
  return (path) => patterns.some((pattern) => pattern.test(path));
}

function patternOf(word: string): string {
  if (word === '**') return '(/.*)?';
  if (word.startsWith(':')) return '/[^/]+';
  return `/${word.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, (stars) => (stars === '*' ? '[^/]*' : '.*'))}`;
}
