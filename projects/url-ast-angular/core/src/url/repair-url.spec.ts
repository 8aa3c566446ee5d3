import fc from 'fast-check';
import { runs } from '../fixtures/runs';
import { repairUrl } from '../public-api';

it.each([
  ['//tag//100%/caf%C3%A9?next=//a', '/tag/100%25/caf%C3%A9?next=//a'],
  ['/shop?q=50%off&b=%E0%A4#5%', '/shop?q=50%25off&b=%25E0%25A4#5%25'],
  ['/\\example.com/a\\b', '/example.com/a/b'],
  ['/.//a', '/./a'],
  ['//a//(b///side:c//aux:d)', '/a/(b//side:c//aux:d)'],
  ['/wiki/a_(b//c)', '/wiki/a_(b/c)'],
  ['/a(side:b//c', '/a(side:b/c'],
  ['https://example.com//a%', 'https://example.com/a%25'],
])('makes %s into %s', (url, repaired) => {
  expect(repairUrl(url)).toBe(repaired);
});

it.each(['/', '/a/', '/a;x=1/b?', '/a/(b/(c//aux:d)//side:e)', '/wiki/Mercury_(planet)', '/a%2Fb?q=a+b%20c&&x#/y//z'])(
  'leaves %s as it is',
  (url) => {
    expect(repairUrl(url)).toBe(url);
  },
);

it('gives a URL of the same host that can be decoded, and that needs no second repair', () => {
  const unit = fc.constantFrom(...'a/\\()%:?#', '//', 'x:', '%C3', '%A9');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 20, size: 'max' }), (text) => {
      const repaired = repairUrl(`/${text}`);
      expect(new URL(repaired, 'https://example.com').host).toBe('example.com');
      expect(() => decodeURIComponent(repaired)).not.toThrow();
      expect(repairUrl(repaired)).toBe(repaired);
    }),
    runs(1_000),
  );
});
