import { deepStrictEqual, ok } from 'node:assert';
import { join } from 'node:path';
import fc from 'fast-check';
import ts from 'typescript';
import { absoluteHref, Analyze, parseTemplate, translated, UrlError, urlTemplate } from './public-api';
import { arbitraryText, templateWithValues, templateWithWords } from './fixtures/arbitraries';
import { thrownBy } from './fixtures/errors';
import { runs } from './fixtures/runs';

const declare = (template, table) => urlTemplate(template, {}, table && { words: translated('lang', table) });

it('reads back what href wrote, or href names the value that it refuses', () => {
  let written = 0;
  const settings = runs(4_000);
  fc.assert(
    fc.property(templateWithWords, ({ template, table, values, expected }) => {
      const compiled = declare(template, table);
      const error = thrownBy(() => compiled.href(values));
      if (error)
        return ok(
          error.code === 'E_UNWRITABLE' && Object.keys(values).some((name) => error.message.includes(`"${name}"`)),
        );
      written++;
      const url = compiled.href(values);
      ok(/^\/(?!\/)/.test(url));
      // A browser normalises a URL before any code sees it.
      for (const seen of [url, new URL(url, 'https://example.com')]) deepStrictEqual(compiled.match(seen), expected);
      deepStrictEqual(compiled.explain(url), []);
      // A chat app cuts off a last mark, and a pasted link has space around it.
      const shared = absoluteHref(compiled, values, 'https://example.com').replace(/[.,!)]$/, '');
      for (const seen of [` ${shared}\r\n`, new URL(shared)]) deepStrictEqual(compiled.match(seen), expected);
    }),
    settings,
  );
  // A law over refusals alone would say nothing.
  expect(written).toBeGreaterThan(settings.numRuns * 0.4);
});

it('gives an AST or a UrlError inside the text, for any text', () => {
  fc.assert(
    fc.property(arbitraryText, (text) => {
      const error = thrownBy(() => urlTemplate(text));
      ok(!error || error instanceof UrlError);
      for (const { start, end } of error ? [error] : parseTemplate(text).nodes)
        ok(0 <= start && start <= end && end <= text.length);
      deepStrictEqual(new Analyze(text).ast.tokens.map((token) => token.text).join(''), text);
    }),
    runs(10_000),
  );
});

it('never throws over a URL, and explains every miss', () => {
  fc.assert(
    fc.property(templateWithWords, arbitraryText, fc.nat(), ({ template, table, values }, noise, at) => {
      const compiled = declare(template, table);
      const good = thrownBy(() => compiled.href(values)) ? '/' : compiled.href(values);
      const cut = 1 + (at % good.length);
      for (const url of [noise, good.slice(0, cut) + noise + good.slice(cut)]) {
        const read = compiled.match(url);
        const issues = compiled.explain(url);
        deepStrictEqual(
          read === null,
          issues.some(({ where }) => where === 'path'),
        );
        // An origin takes a URL past the regex shortcut, and both ways must agree.
        if (url.startsWith('/')) deepStrictEqual(compiled.match('https://example.com' + url), read);
      }
    }),
    runs(3_000),
  );
});

it('infers the type that the value has at run time', () => {
  const literal = (value) => {
    if (value instanceof Date) return 'new Date()';
    if (Array.isArray(value)) return `[${value.map(literal)}]`;
    return typeof value === 'bigint' ? `${value}n` : JSON.stringify(value);
  };
  const settings = runs(300, { slowdown: 100 });
  const lines = fc.sample(templateWithValues, settings).flatMap(({ template, values, type }) => {
    const compiled = urlTemplate(template);
    if (thrownBy(() => compiled.href(values))) return [];
    const read = Object.entries(compiled.match(compiled.href(values))).map(
      ([name, value]) => `${JSON.stringify(name)}: ${literal(value)}`,
    );
    return `{ const t = urlTemplate(${JSON.stringify(template)}); const v: ValuesOf<typeof t> = { ${read} }; const same: Equal<ValuesOf<typeof t>, ${type}> = true; }`;
  });
  const source = [
    "import { urlTemplate, type ValuesOf } from './public-api';",
    'type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;',
    // So many statements in one body would pass the compiler's limit for flow analysis.
    ...lines.map((line) => `() => ${line};`),
  ];

  const file = join(__dirname, 'generated.ts');
  const options = { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Preserve, types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path === file ? source.join('\n') : ts.sys.readFile(path));
  const program = ts.createProgram([file], options, host);
  const generated = program.getSourceFile(file);
  const failures = [...program.getSyntacticDiagnostics(generated), ...program.getSemanticDiagnostics(generated)];
  expect(lines.length).toBeGreaterThan(settings.numRuns * 0.2);
  expect(failures.slice(0, 3).map(({ start }) => source[generated.getLineAndCharacterOfPosition(start).line])).toEqual(
    [],
  );
});
