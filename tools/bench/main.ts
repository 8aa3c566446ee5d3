// Measures the built package beside its peers. The method is in docs/performance.md.
// It is bundled and run by plain Node: tsx would rewrite the package's closures, and not those of its peers.
import { deepStrictEqual } from 'node:assert';
import { cpus } from 'node:os';
import { enableProdMode } from '@angular/core';
import { createMatcher } from '@remix-run/route-pattern/match';
import { match } from 'path-to-regexp';
import { parse } from 'regexparam';
import { urlTemplate } from 'url-ast-angular/core';
import { printTable } from '../table';
import { growth } from './growth';
import { href, matchPath, matchQuery, type Job } from './jobs';
import { measure, perInput, type Timing } from './measure';
import { navigationSamplers } from './navigation';

const ROUNDS = 61;
const PASSES = 10;

function assertSameAnswers<Input>({ inputs, contenders, baseline, meaning = (answer) => answer }: Job<Input>): void {
  for (const input of inputs) {
    const expected = meaning(contenders[baseline]?.(input));
    for (const [name, run] of Object.entries(contenders)) {
      deepStrictEqual(meaning(run(input)), expected, `${name} differs from ${baseline} over ${JSON.stringify(input)}.`);
    }
  }
}

function report(title: string, unit: string, digits: number, timings: Timing[]): void {
  printTable(
    [title, unit, 'Ratio'],
    timings.map(({ name, time, ratio }) => [name, time.toFixed(digits), ratio.toFixed(2)]),
  );
}

async function race<Input>({ title, inputs, contenders, baseline }: Job<Input>): Promise<void> {
  const samplers = Object.entries(contenders).map(([name, run]) => [name, perInput(run, inputs, PASSES)] as const);
  report(title, 'ns', 0, await measure(Object.fromEntries(samplers), baseline, ROUNDS));
}

async function raceDeclaring(): Promise<void> {
  const paths = Array.from({ length: 1_000 }, (_, index) => `/area${index}/:org/items/:id`);
  const samplers = {
    'url-ast-angular': perInput(
      urlTemplate,
      paths.map((path) => `${path}.int`),
      1,
    ),
    regexparam: perInput((path: string) => parse(path), paths, 1),
    'path-to-regexp': perInput((path: string) => match(path), paths, 1),
    'route-pattern': perInput((path: string) => createMatcher(path), paths, 1),
  };
  const timings = await measure(samplers, 'path-to-regexp', ROUNDS);
  // Nanoseconds for one are microseconds for a thousand.
  report(
    'Declaring 1,000 templates',
    'ms',
    1,
    timings.map((timing) => ({ ...timing, time: timing.time / 1_000 })),
  );
}

enableProdMode();
console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0]?.model}`);
const [path, query, write] = [matchPath(), matchQuery(), href()];
assertSameAnswers(path);
assertSameAnswers(query);
assertSameAnswers(write);
await race(path);
await race(query);
await race(write);
await raceDeclaring();
report('A navigation among 1,000 routes', 'ms', 1, await measure(await navigationSamplers(), 'plain path', ROUNDS));
printTable(['Growth', 'Cost'], await growth());
