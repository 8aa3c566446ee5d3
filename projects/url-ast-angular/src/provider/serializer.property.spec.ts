import { strictEqual } from 'node:assert';
import { TestBed } from '@angular/core/testing';
import { DefaultUrlSerializer, Router, UrlSegment, UrlSegmentGroup, UrlSerializer, UrlTree } from '@angular/router';
import fc from 'fast-check';
import { injectRoute, provideTypedUrls, toRoute, typedUrl } from 'url-ast-angular';
import { thrownBy } from '../../core/src/fixtures/errors';
import { runs } from '../../core/src/fixtures/runs';
import { page, startApp } from '../fixtures/app';

describe('provideTypedUrls', () => {
  const standard = new DefaultUrlSerializer();
  const tolerant = () => {
    TestBed.configureTestingModule({ providers: [provideTypedUrls()] }).inject(Router);
    return TestBed.inject(UrlSerializer);
  };

  it.each([
    ['/shop/all?q=50%off', '/shop/all?q=50%25off'],
    ['/tag/100%#5%', '/tag/100%25#5%25'],
    ['/tag/50%%20off/%E0%A4;a=%', '/tag/50%25%20off/%25E0%25A4;a=%25'],
    ['/wiki/Mercury_(planet)', '/wiki/Mercury_%28planet%29'],
    ['/wiki/a_(b_(c))/d', '/wiki/a_%28b_%28c%29%29/d'],
    ['/wiki/(500)_Days', '/wiki/%28500%29_Days'],
    ['/smile/:)/(:', '/smile/:%29/%28:'],
    ['/wiki/A_(b)(side:peek/C_(d))', '/wiki/A_%28b%29(side:peek/C_%28d%29)'],
    ['/a/(b//side:peek/3)/', '/a/(b//side:peek/3)'],
    ['/wiki/Foo_(Star_Trek:_Voyager)', '/wiki/Foo_(Star_Trek:_Voyager)'],
    ['//shop///lamps/?page=2', '/shop/lamps?page=2'],
    ['/a/;x=1', '/a/%3Bx%3D1'],
    ['/?a?b=1&c=2?d', '/?a%3Fb=1&c=2%3Fd'],
    ['/?=x&&page=2', '/?page=2'],
    ['/?hasOwnProperty=x&__proto__=y&__proto__=z&page=2', '/?hasOwnProperty=x&page=2'],
    ['/a\ud800', '/a%EF%BF%BD'],
  ])('reads %s as it was meant', (typed, canonical) => {
    const serializer = tolerant();
    expect(serializer.serialize(serializer.parse(typed))).toBe(canonical);
  });

  it('brings such a URL to its route, where it can be written to', async () => {
    const tag = typedUrl('tag/:name?page.int=1');
    const Tag = page('tag', () => injectRoute(tag));
    const url = '/tag//100%_(x)/?hasOwnProperty=x&page=2';
    await startApp([toRoute(tag, { component: Tag })], { url, providers: [provideTypedUrls()] });
    expect(Tag.last.values()).toEqual({ name: '100%_(x)', page: 2 });
    expect(await Tag.last.patch({ page: 3 })).toBe(true);
  });

  it('reads whatever the default serializer writes as the default does', () => {
    const text = fc.string({ unit: fc.constantFrom(...'ab/()%;:=&?#+ é.2'), maxLength: 5 });
    const word = text.filter((found) => found !== '');
    const record = (values) => fc.dictionary(word, values, { maxKeys: 2, noNullPrototype: true });
    const segments = fc.array(
      fc.tuple(word, record(text)).map((parts) => new UrlSegment(...parts)),
      { minLength: 1, maxLength: 3 },
    );
    const outlets = (depth) =>
      depth
        ? fc.dictionary(
            fc.constantFrom('primary', 'side', 'aux-2'),
            fc.tuple(segments, outlets(depth - 1)).map((parts) => new UrlSegmentGroup(...parts)),
            { maxKeys: 3 },
          )
        : fc.constant({});
    const query = record(fc.oneof(text, fc.array(text, { maxLength: 3 })));
    const serializer = tolerant();
    const contents = ({ segments: own, children }) => [
      own.map(({ path, parameters }) => [path, parameters]),
      Object.entries(children).map(([name, child]) => [name, contents(child)]),
    ];
    const read = (parser, url) => {
      const { root, queryParams, fragment } = parser.parse(url);
      return JSON.stringify([contents(root), queryParams, fragment]);
    };
    fc.assert(
      fc.property(outlets(3), query, fc.option(text), (children, queryParams, fragment) => {
        const url = standard.serialize(new UrlTree(new UrlSegmentGroup([], children), queryParams, fragment));
        // The default takes `a:b` in a group's primary outlet for an outlet's name, and may then throw.
        fc.pre(!thrownBy(() => standard.parse(url)));
        strictEqual(read(serializer, url), read(standard, url));
      }),
      runs(1_000),
    );
  });

  it('never throws, and gives a tree that can be written', () => {
    const serializer = tolerant();
    const unit = fc.constantFrom(...'a/()%;:=&?#', '//', 'x:', '%C3', '%A9', '\ud800', '(((((((((((((', '/(/(/(/(/(/(');
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 30, size: 'max' }), (url) => {
        strictEqual(serializer.serialize(serializer.parse(url))[0], '/');
      }),
      runs(5_000),
    );
  });
});
