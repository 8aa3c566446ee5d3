import { parseTemplate, UrlError, urlTemplate } from '../public-api';
import { thrownBy } from '../fixtures/errors';

describe('parseTemplate', () => {
  it('gives each node its span', () => {
    const template = 'https://host:8080/a/v[n.int].json/[[...rest]]?s.enum[x,y]=x#f';
    const { origin, nodes } = parseTemplate(template);
    expect(origin).toBe('https://host:8080');
    expect(nodes).toMatchObject([
      { where: 'path', text: 'a' },
      { where: 'path', name: 'n', type: 'int', prefix: 'v', suffix: '.json', optional: false },
      { where: 'path', name: 'rest', catchAll: true, optional: true },
      { where: 'query', name: 's', type: 'enum', words: ['x', 'y'], default: 'x' },
      { where: 'fragment', name: 'f' },
    ]);
    for (const { start, end, text } of nodes) expect(template.slice(start, end)).toBe(text);
  });

  it.each([
    ['/a//b', 'E_CONSECUTIVE_SLASHES', 3],
    ['/a/:', 'E_INVALID_SYNTAX', 3],
    ['/a/:b c', 'E_INVALID_SYNTAX', 3],
    ['/a/:b-:c', 'E_INVALID_SYNTAX', 3],
    ['/a/[b][c]', 'E_INVALID_SYNTAX', 3],
    ['/a/[b]-[~c]', 'E_INVALID_SYNTAX', 3],
    ['/a/[b=1]-[c]', 'E_INVALID_SYNTAX', 3],
    ['/a/[b]-[c', 'E_INVALID_SYNTAX', 3],
    ['/[a]-[b]-[c]-[d]-[e]', 'E_INVALID_SYNTAX', 1],
    ['/[...a]-[b]', 'E_INVALID_CATCH_ALL', 1],
    ['/[a]-[[...b]]', 'E_INVALID_CATCH_ALL', 4],
    ['/[a]-[b.float]', 'E_INVALID_TYPE', 4],
    ['/[a]-[a]', 'E_DUPLICATE_PARAM', 4],
    ['/a/b]', 'E_INVALID_SYNTAX', 3],
    ['/a/..', 'E_INVALID_SYNTAX', 3],
    ['/a/**', 'E_INVALID_CATCH_ALL', 3],
    ['/[[...ab]', 'E_INVALID_CATCH_ALL', 1],
    ['/a/\ud800', 'E_INVALID_SYNTAX', 3],
    ['/:__proto__', 'E_INVALID_SYNTAX', 1],
    ['?a&__proto__.int', 'E_INVALID_SYNTAX', 3],
    ['?a&&b', 'E_INVALID_SYNTAX', 3],
    ['?a.enum[]', 'E_INVALID_SYNTAX', 1],
    ['?a.enum[x,,y]', 'E_INVALID_SYNTAX', 1],
    ['/a/:id.float', 'E_INVALID_TYPE', 3],
    ['?page=int', 'E_INVALID_TYPE', 1],
    ['/[...a]/[...b]', 'E_INVALID_CATCH_ALL', 8],
    ['/[[a]]', 'E_INVALID_CATCH_ALL', 1],
    ['/[...]', 'E_INVALID_CATCH_ALL', 1],
    ['/[...a].json', 'E_INVALID_CATCH_ALL', 1],
    ['/x[...a]', 'E_INVALID_CATCH_ALL', 1],
    ['/:a?a', 'E_DUPLICATE_PARAM', 4],
    ['?a#a', 'E_DUPLICATE_PARAM', 3],
    ['/' + 'a'.repeat(2048), 'E_TOO_LONG', 0],
  ])('refuses template %# with its code and column', (template, code, start) => {
    const error = thrownBy(() => parseTemplate(template));
    expect(error).toBeInstanceOf(UrlError);
    expect(error).toMatchObject({
      code,
      start,
      message: expect.stringContaining(`Error [${code}] at col ${start}: "`),
    });
  });

  it.each([
    ['/a?n.int=-1', 'E_CAST_NUMBER'],
    ['/a?s.enum[x]=y', 'E_CAST_ENUM'],
  ])('leaves the default of %s for urlTemplate to refuse', (template, code) => {
    expect(() => parseTemplate(template)).not.toThrow();
    expect(thrownBy(() => urlTemplate(template))).toMatchObject({ code, start: 3 });
  });

  it.each([
    ['?a.b.int', { name: 'a.b', type: 'int' }],
    ['?a.int.b.string', { name: 'a.int.b', type: 'string' }],
    ['?a=b.int', { name: 'a', type: undefined, default: 'b.int' }],
    ['?a=number', { name: 'a', type: 'number', default: undefined }],
    ['?a.string=number', { name: 'a', type: 'string', default: 'number' }],
    ['?a.enum[b=c,d.int]=b=c', { name: 'a', type: 'enum', words: ['b=c', 'd.int'], default: 'b=c' }],
    ['?a.int[b].string', { name: 'a.int[b]', type: 'string', words: undefined }],
    ['/😀[a]', { name: 'a', prefix: '😀' }],
  ])('binds brackets, then the first "=", then the last dot in %s', (template, node) => {
    expect(parseTemplate(template).nodes).toMatchObject([node]);
  });
});
