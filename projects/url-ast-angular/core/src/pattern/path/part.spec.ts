import { compilePattern } from '../pattern';
import { defaultSegment, joinSegment, literalOf, loneValueOf, partOf } from './part';
import { splitSegment } from './split-segment';

const [id, slug, ext, page] = compilePattern(':id.int/:slug/:ext/:page.int=1').fields;
const byType = 'byType';

describe('the pieces of a segment', () => {
  it.each([
    [['shop'], 'shop', []],
    [[id], '42', ['42']],
    [['v', id, '.json'], 'v2.json', ['2']],
    [[slug, '.json'], 'a.json.json', ['a.json']],
    [[id, '-', slug], '42-oak-table', ['42', 'oak-table']],
    [[slug, '.', ext], 'a.b.c', ['a.b', 'c']],
  ])('split and join again %#', (pieces, segment, texts) => {
    expect(splitSegment(partOf(...pieces), segment, byType)).toEqual(texts);
    expect(joinSegment(partOf(...pieces), texts)).toBe(segment);
  });

  it.each([
    [['shop'], 'shops'],
    [[slug], ''],
    [['v', id], 'v'],
    [['v', id], 'vx'],
    [['ab', slug, 'ba'], 'aba'],
    [[slug, '.json'], 'a.jsonp'],
    [[id, '-', slug], '42-'],
  ])('do not fit another shape, an empty value or a bad one %#', (pieces, segment) => {
    expect(splitSegment(partOf(...pieces), segment, byType)).toBeUndefined();
  });

  it('are a literal or a lone value only with nothing beside it', () => {
    expect(literalOf(partOf('shop'))).toBe('shop');
    expect(literalOf(partOf('v', id))).toBeUndefined();
    expect(loneValueOf(partOf('', id, ''))).toBe(id);
    expect(loneValueOf(partOf('v', id))).toBeUndefined();
  });

  it('spell a default out with its text around it', () => {
    expect(defaultSegment(partOf('p', page))).toBe('p1');
    expect(defaultSegment(partOf('p', id))).toBeUndefined();
    expect(defaultSegment(partOf('p'))).toBeUndefined();
  });
});
