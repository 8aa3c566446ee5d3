// Measures the built package beside its peers. The method is in docs/performance.md. Words pick the jobs by title.
// It is bundled and run by plain Node: tsx would rewrite the package's closures, and not those of its peers.
// Angular's packages, and ours, are compiled only in part. This finishes them as they load, so it comes first.
import '@angular/compiler';
import { deepStrictEqual } from 'node:assert';
import { cpus } from 'node:os';
import { enableProdMode } from '@angular/core';
import { printTable } from '../table';
import { auditGrowth } from './audit';
import { declaringRace } from './declaring';
import { growth } from './growth';
import { href, matchPath, matchQuery, matchShuffled, type Job } from './jobs';
import { linkRaces } from './links';
import { manyKeysRaces } from './many-keys';
import { manyWritesRace } from './many-writes';
import { measure, perInput, type Race } from './measure';
import { navigationRace } from './navigation';
import { writeRaces } from './write-beside-links';

const ROUNDS = 61;
const PASSES = 10;

const words = process.argv.slice(2);
const isWanted = (title: string): boolean => words.length === 0 || words.some((word) => title.includes(word));

/** The race of a job, once all its contenders give the same answers. */
function raceOf<Input>({ title, inputs, contenders, baseline, meaning = (answer) => answer }: Job<Input>): Race {
  for (const input of inputs) {
    const expected = meaning(contenders[baseline]?.(input));
    for (const [name, run] of Object.entries(contenders)) {
      deepStrictEqual(meaning(run(input)), expected, `${name} differs from ${baseline} over ${JSON.stringify(input)}.`);
    }
  }
  const samplers = Object.entries(contenders).map(([name, run]) => [name, perInput(run, inputs, PASSES)] as const);
  return { title, unit: 'ns', baseline, samplers: Object.fromEntries(samplers) };
}

async function run({ title, unit, baseline, samplers, rounds = ROUNDS }: Race): Promise<void> {
  if (!isWanted(title)) return;
  const timings = await measure(samplers, baseline, rounds);
  printTable(
    [title, unit, 'Ratio'],
    timings.map(({ name, time, ratio }) => [name, time.toFixed(time < 100 ? 1 : 0), ratio.toFixed(2)]),
  );
}

enableProdMode();
console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0]?.model}`);
const inCore = [raceOf(matchPath()), raceOf(matchQuery()), raceOf(matchShuffled()), raceOf(href()), declaringRace()];
for (const race of inCore) await run(race);
for (const race of await linkRaces()) await run(race);
for (const race of await writeRaces()) await run(race);
await run(await manyWritesRace());
await run(await navigationRace());
for (const race of await manyKeysRaces()) await run(race);
if (isWanted('Growth')) printTable(['Growth', 'Cost'], await growth());
if (isWanted('Audit')) printTable(['Audit', 'Cost'], await auditGrowth());
