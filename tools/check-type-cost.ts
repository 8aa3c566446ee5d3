// Counts the compiler's instantiations for declaring and reading templates, in the built package and in route-pattern.
import { resolve } from 'node:path';
import ts from 'typescript';
import { printTable } from './table';

/** The most instantiations that declaring and reading may take, as a share of route-pattern's. */
const BUDGET = 0.12;

/** The same for templates in full use. route-pattern's are still only declared and read. */
const FULL_USE_BUDGET = 0.8;

/** How each library imports its declaring function as `declare`. */
const IMPORTS = {
  urlTemplate: "import { urlTemplate as declare } from 'url-ast-angular/core';",
  typedUrl: "import { typedUrl as declare } from 'url-ast-angular';",
  'route-pattern': "import { createMatcher as declare } from '@remix-run/route-pattern/match';",
};

function instantiations(library: keyof typeof IMPORTS, templates: number): number {
  const values = library === 'route-pattern' ? '?.params' : '';
  const lines = Array.from(
    { length: templates },
    (_, n) =>
      `export const v${n}: string | undefined = declare('area${n}/:org/items/:id${n}').match('')${values}?.id${n};`,
  );
  return count([IMPORTS[library], ...lines]);
}

/** Templates that each have a types map, options, an `injectRoute` and an `injectLink`. */
function instantiationsInFullUse(templates: number): number {
  const lines = Array.from({ length: templates }, (_, n) => [
    `const url${n} = typedUrl('area${n}/:org/items/:id${n}?page${n}=1&q&sort', ` +
      `{ id${n}: 'int', page${n}: intBetween(1, 99), sort: ['name', 'date${n}'] }, ` +
      `{ debounce: { q: 300 }, reset: { page${n}: ['q', 'sort'] } });`,
    `export const page${n}: number = injectRoute(url${n}).query.page${n}();`,
    `export const link${n} = injectLink(url${n}, { from: url${n} })({ id${n}: 7, sort: 'date${n}' });`,
  ]);
  return count(["import { injectLink, injectRoute, intBetween, typedUrl } from 'url-ast-angular';", ...lines.flat()]);
}

function count(lines: string[]): number {
  const file = resolve('type-cost.ts');
  const options = {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    types: [],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (resolve(path) === file ? lines.join('\n') : ts.sys.readFile(path));
  const program = ts.createProgram([file], options, host);
  const [fault] = program.getSemanticDiagnostics();
  if (fault) throw new Error(ts.flattenDiagnosticMessageText(fault.messageText, '\n'));
  return program.getInstantiationCount();
}

const peer = instantiations('route-pattern', 500);
const results = (['urlTemplate', 'typedUrl'] as const).map((name) => {
  const total = instantiations(name, 500);
  return { name, total, ratio: total / peer, growth: instantiations(name, 1_000) / total };
});
const fullUse = instantiationsInFullUse(500);
const fullUseRatio = fullUse / peer;
const fullUseGrowth = instantiationsInFullUse(1_000) / fullUse;
printTable(
  [`500 templates, TypeScript ${ts.version}`, 'Instantiations', 'Ratio', '1,000 against 500'],
  [
    ...results.map(({ name, total, ratio, growth }) => [
      `\`${name}\``,
      `${total}`,
      ratio.toFixed(3),
      growth.toFixed(2),
    ]),
    ['route-pattern', `${peer}`, '1', ''],
    [
      'With types, options, `injectRoute` and `injectLink`',
      `${fullUse}`,
      fullUseRatio.toFixed(3),
      fullUseGrowth.toFixed(2),
    ],
  ],
);
for (const { name, ratio, growth } of results) {
  if (ratio > BUDGET) throw new Error(`${name} takes over ${BUDGET} of route-pattern's instantiations.`);
  if (growth > 2.05) throw new Error(`The type cost of ${name} grows faster than the number of templates.`);
}
if (fullUseGrowth > 2.05) throw new Error('The type cost of full use grows faster than the number of templates.');
if (fullUseRatio > FULL_USE_BUDGET)
  throw new Error(`Full use takes over ${FULL_USE_BUDGET} of route-pattern's instantiations.`);
