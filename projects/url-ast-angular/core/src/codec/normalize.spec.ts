import { execFileSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { runs } from '../fixtures/runs';
import { codec, listOf, localDate, rounded, urlTemplate } from '../public-api';
import { thrownBy } from '../fixtures/errors';
import { inDevelopment } from '../fixtures/mode';

describe("a codec's normalize", () => {
  const lower = { parse: (text) => text.toLowerCase(), format: (value) => value };

  it('gives the value that is written', () => {
    const tag = codec({ ...lower, normalize: (value) => value.toLowerCase() });
    expect(urlTemplate('/:a?b', { a: tag, b: listOf(tag) }).href({ a: 'Oak', b: ['X', 'y'] })).toBe('/oak?b=x,y');
  });

  it.each([
    ['is missing', undefined],
    ['gives what does not read back either', (value) => value.trim()],
    ['throws', () => JSON.parse('')],
  ])('leaves a value unwritable where it %s', (_, normalize) => {
    const template = urlTemplate('?a', { a: codec({ ...lower, normalize }) });
    expect(thrownBy(() => template.href({ a: 'Oak' }))).toMatchObject({ code: 'E_UNWRITABLE' });
  });

  it('is not given the null that clears a value', () => {
    const whole = codec({ parse: Number, format: String, normalize: Math.round });
    expect(urlTemplate('/?n', { n: whole }).href({ n: null })).toBe('/');
  });
});

it('writes what was read from a rounded number or a local day as the same URL again', () => {
  const date = fc.date({ min: new Date(1, 0, 1), max: new Date(9998, 0, 1), noInvalidDate: true });
  fc.assert(
    fc.property(fc.nat(12), fc.double({ min: -1e9, max: 1e9, noNaN: true }), date, (decimals, n, day) => {
      const template = urlTemplate('/?n&day', { n: rounded(decimals), day: localDate() });
      const url = template.href({ n, day });
      const read = template.match(url);
      expect(template.href(read)).toBe(url);
      expect(Math.abs(read.n - n)).toBeLessThanOrEqual(10 ** -decimals);
      expect(read.day.toDateString()).toBe(day.toDateString());
    }),
    runs(500),
  );
});

describe('rounded', () => {
  const map = urlTemplate('/map?lat=0', { lat: rounded(2) });

  it.each([
    [11.37532, '/map?lat=11.38'],
    [-11.4, '/map?lat=-11.4'],
    [0.999, '/map?lat=1'],
    [-0.001, '/map'],
    [1e-9, '/map'],
  ])('writes %d as %s', (lat, url) => {
    expect(map.href({ lat })).toBe(url);
  });

  it.each([NaN, Infinity, '1.5'])('refuses %p', (lat) => {
    expect(thrownBy(() => map.href({ lat })).message).toContain(inDevelopment('expected a number'));
  });

  it('says that a number is too large', () => {
    expect(thrownBy(() => map.href({ lat: 1e21 })).message).toContain(inDevelopment('too large'));
  });

  it('reads a number as it stands, and in other spellings', () => {
    expect(map.match('/map?lat=11.37532').lat).toBe(11.37532);
    expect(map.explain('/map?lat=1,500')).toMatchObject([{ code: 'E_CAST_NUMBER', expected: 'a number' }]);
    expect(urlTemplate('?n', { n: rounded(1) }).match('?n=1,5').n).toBe(1.5);
  });

  it('does not take a value for a default that only rounds to it', () => {
    const finer = urlTemplate('/?lat=1.234', { lat: rounded(1) });
    expect([finer.href({ lat: 1.2 }), finer.href({ lat: 1.234 })]).toEqual(['/?lat=1.2', '/']);
  });

  it('writes tiny numbers with no exponent, and works among the values of a segment', () => {
    const position = urlTemplate('@[lat],[lng]', { lat: rounded(8), lng: rounded(0) });
    expect(position.href({ lat: 1.234e-7, lng: -2.6 })).toBe('/@0.00000012,-3');
  });

  it.each([-1, 1.5, 101, NaN])('throws over %d decimals', (decimals) => {
    expect(thrownBy(() => rounded(decimals))).toMatchObject({ code: 'E_INVALID_TYPE' });
  });
});

describe('localDate', () => {
  const stays = urlTemplate('/?from', { from: localDate() });

  it('reads a day as a local Date, and writes any Date as its day', () => {
    expect(stays.match('/?from=2026-01-02').from).toEqual(new Date(2026, 0, 2));
    expect(stays.href({ from: new Date(2026, 0, 2, 23, 59) })).toBe('/?from=2026-01-02');
    expect(stays.href(stays.match('/?from=0042-03-04'))).toBe('/?from=0042-03-04');
  });

  it('refuses what is no day', () => {
    expect(stays.explain('/?from=2026-02-30')).toMatchObject([{ expected: 'a day, as YYYY-MM-DD' }]);
    for (const from of [new Date(NaN), new Date(10_000, 0, 1), '2026-01-02', 0]) {
      expect(thrownBy(() => stays.href({ from }))).toMatchObject({ code: 'E_UNWRITABLE' });
    }
  });

  it('holds in every zone, also on a day with no midnight', () => {
    // Only a process of its own can change its time zone.
    const contents = `
      import { localDate, urlTemplate } from '../public-api';
      const stays = urlTemplate('/?from', { from: localDate() });
      const days = [['America/Los_Angeles', '2026-01-02'], ['Pacific/Kiritimati', '2026-01-02'], ['America/Santiago', '2026-09-06'], ['Pacific/Apia', '2011-12-30']];
      console.log(JSON.stringify(days.map(([zone, day]) => {
        process.env.TZ = zone;
        const { from } = stays.match('/?from=' + day);
        return [from, stays.href({ from })];
      })));`;
    const [{ text }] = buildSync({
      stdin: { contents, resolveDir: __dirname },
      bundle: true,
      write: false,
    }).outputFiles;
    expect(JSON.parse(execFileSync(process.execPath, { input: text, encoding: 'utf8' }))).toEqual([
      ['2026-01-02T08:00:00.000Z', '/?from=2026-01-02'],
      ['2026-01-01T10:00:00.000Z', '/?from=2026-01-02'],
      ['2026-09-06T04:00:00.000Z', '/?from=2026-09-06'],
      [null, '/'],
    ]);
  });
});
