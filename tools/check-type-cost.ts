// Counts the compiler's instantiations for declaring and reading templates, in the built package and in route-pattern.
import { resolve } from 'node:path';
import ts from 'typescript';
import { printTable } from './table';

const BUDGET = 0.2;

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
  const file = resolve('type-cost.ts');
  const options = {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    types: [],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (resolve(path) === file ? [IMPORTS[library], ...lines].join('\n') : ts.sys.readFile(path));
  const program = ts.createProgram([file], options, host);
  const [fault] = program.getSemanticDiagnostics();
  if (fault) throw new Error(`${library}: ${ts.flattenDiagnosticMessageText(fault.messageText, '\n')}`);
  return program.getInstantiationCount();
}

const peer = instantiations('route-pattern', 500);
const results = (['urlTemplate', 'typedUrl'] as const).map((name) => {
  const count = instantiations(name, 500);
  return { name, count, ratio: count / peer, growth: instantiations(name, 1_000) / count };
});
printTable(
  [`500 templates, TypeScript ${ts.version}`, 'Instantiations', 'Ratio', '1,000 against 500'],
  [
    ...results.map(({ name, count, ratio, growth }) => [
      `\`${name}\``,
      `${count}`,
      ratio.toFixed(3),
      growth.toFixed(2),
    ]),
    ['route-pattern', `${peer}`, '1', ''],
  ],
);
for (const { name, ratio, growth } of results) {
  if (ratio > BUDGET) throw new Error(`${name} takes over ${BUDGET} of route-pattern's instantiations.`);
  if (growth > 2.05) throw new Error(`The type cost of ${name} grows faster than the number of templates.`);
}
