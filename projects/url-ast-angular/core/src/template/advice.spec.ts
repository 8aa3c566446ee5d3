import { thrownBy } from '../fixtures/errors';
import { Analyze, parseTemplate } from '../public-api';

/** A template with one mistake, and what its advice must hold. */
const CASES = [
  ['/:id.integer', '"integer" after its dot, which is no type: write ":id.int"'],
  ['/:id.Int', 'write ":id.int"'],
  ['/:id.itn', 'write ":id.int"'],
  ['/:id.guid', 'write ":id.uuid"'],
  ['/:day.data', 'write ":day.date"'],
  ['/v[~n.float=1].json', 'write "v[~n.number=1].json"'],
  ['/:name.json', '"[name].json"'],
  ['/:id.constructor', 'use one of int, string'],
  ['/:ids.int[]', 'write "[...ids.int]"'],
  ['/:id.', 'ends in a dot'],
  ['/:id.int.int', 'more than one type: write ":id.int"'],
  ['/:id.int.date', 'more than one type: keep one'],
  ['/:id.json.int', 'a value has one type'],
  ['?page.int = 1', 'write "?page.int=1"'],
  ['/: id .int', 'write ":id.int"'],
  ['/users/:[id]', 'both a colon and brackets: write "[id]"'],
  ['/:id.itn=x', 'use one of int, string'],
  ['/:id.enm', 'use one of int, string'],
  ['/[a]-[b~]', 'only letters, digits'],
  ['/:s.enum(a,b)', 'write ":s.enum[a,b]"'],
  ['/:s=enum[a,b]', 'write ":s.enum[a,b]"'],
  ['/:id=int', 'write ":id.int"'],
  ['?page=int', 'write "?page.int"'],
  ['/u/:id?', '"?" starts the query: write ":~id"'],
  ['/:id.int-slug', 'write "[id.int]-slug"'],
  ['?page.int,sort', 'write "?page.int&sort" for two keys'],
  ['?page.int?sort', 'write "?page.int&sort" for two keys'],
  ['/u/:id.int?#f', 'write ":~id.int"'],
  ['/u/[id]?', 'write "[~id]"'],
  ['/u/[...path]?', 'write "[[...path]]"'],
  ['/u/:a?/:b?', 'write ":~a"'],
  ['/u/[id?]', 'write "[~id]"'],
  ['/u/:id~', 'write ":~id"'],
  ['/u/[[id]]', 'write "[~id]"'],
  ['/:id:int', 'write ":id.int"'],
  ['/[id:integer]', 'write "[id.int]"'],
  ['/:id<int>', 'write ":id.int"'],
  ['/:s:enum[a,b]', 'write ":s.enum[a,b]"'],
  ['?page:int', 'write "?page.int"'],
  ['?page:int=1', 'write "?page.int=1"'],
  ['#line:int', 'write "#line.int"'],
  ['?:page', 'write "?page"'],
  ['?dc:title', 'no name may hold'],
  ['/:id:edit', '[id]:edit'],
  ['/[a][b]', 'nothing between them'],
  ['/[a=1]-[b]', 'each is required'],
  ['/[a].[b].[c].[d].[e]', 'more than 4 values'],
  ['/:a-:b', 'write "[a]-[b]"'],
  ['/:a-[b]', 'write "[a]-[b]"'],
  ['/:name.:ext', 'write "[name].[ext]"'],
  ['/:a-:a', 'put each in brackets'],
  ['/:id(\\d+)', 'put the regex in the types argument'],
  ['/:path*', 'write "[[...path]]"'],
  ['/:path+', 'write "[...path]"'],
  ['/:a b', 'only letters, digits'],
  ['/**', 'write "[...path]"'],
  ['/[..rest]', 'write "[...rest]"'],
  ['/:...rest', 'write "[...rest]"'],
  ['/[...~rest]', '[[...rest]]'],
  ['/[[...rest]', '[[...rest]]'],
  ['/[...a].json', 'text around a catch-all'],
  ['/[...a=b]', 'gives a catch-all a default'],
  ['/[...a]/[...b]', 'second catch-all'],
  ['/a//b', 'remove one slash'],
  ['/a/..', 'resolve away'],
  ['/[id', 'never closed'],
  ['/id]', 'nothing opens'],
  ['/:', 'has no name'],
  ['/:.int', 'has no name'],
  ['?=1', 'has no name'],
  ['/a?', 'empty key'],
  ['/:id?a&&b', 'empty key'],
  ['/a#', 'fragment with no name'],
  ['#a#b', 'one fragment'],
  ['#a&b', 'keys go after "?"'],
  ['#vin.int&flow', 'a type such as pairs('],
  ['?__proto__', 'rename it'],
  ['?s.enum[a,b', 'no closing "]"'],
  ['?s.enum[a,b]c', 'only a default may follow'],
  ['?s.enum[a,,b]', 'empty word'],
  ['/:a=', 'empty default'],
  ['/:a=..', 'default that is no segment'],
  ['/:a?a', 'repeats the name "a"'],
  ['/\ud800', 'surrogate pair'],
  ['/:a\n.integer', 'remove them'],
];
const TOO_LONG = '/' + 'a'.repeat(2048);

/** Runs each test of the enclosing `describe` in one mode, and restores the mode of the run after it. */
function useMode({ ngDevMode }) {
  const before = globalThis.ngDevMode;
  beforeEach(() => {
    globalThis.ngDevMode = ngDevMode;
  });
  afterEach(() => {
    globalThis.ngDevMode = before;
  });
}

describe('in development', () => {
  useMode({ ngDevMode: true });

  it.each(CASES)('%j gets its own advice, on one line', (template, advice) => {
    const { message } = thrownBy(() => parseTemplate(template));
    expect(message).toContain(advice);
    expect(message).toMatch(/^Error \[E_\w+\] at col \d+: ".*" .+\.$/);
  });

  it('gives the limit that a template is over', () => {
    expect(() => parseTemplate(TOO_LONG)).toThrow('is over the limit of 2,048 characters.');
  });
});

describe('in production', () => {
  useMode({ ngDevMode: false });

  it.each(CASES)('%j is refused with no advice', (template) => {
    const { code, start, end, message } = thrownBy(() => parseTemplate(template));
    expect(message).toBe(`Error [${code}] at col ${start}: ${JSON.stringify(template.slice(start, end))}`);
  });

  it('refuses a template that is too long', () => {
    expect(() => parseTemplate(TOO_LONG)).toThrow(/^Error \[E_TOO_LONG\] at col 0: "\/a+"$/);
  });

  it('still lists errors in Analyze', () => {
    expect(new Analyze('/a/:id.float').errors).toMatchObject([{ code: 'E_INVALID_TYPE' }]);
    expect(new Analyze('?price.float').errors).toHaveLength(1);
  });
});
