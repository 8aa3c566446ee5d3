// Tries the packed library in a fresh strict app on each Angular major.
//
//   npm run check:angular -- [majors] [--only types|audit|migrate|browser|server|router|jest|vitest]
//
// FRESH_APPS names a folder outside the checkout in which the apps are kept, so that the next run need not install them.
// CHECKS names the browser checks to run, if not all: CHECKS=forms,pace.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { withTarball } from '../pack';
import { printTable } from '../table';
import { prepareApp, type FreshApp } from './app';
import { checkAudit } from './audit';
import { checkInBrowser } from './check-in-browser';
import { runJest } from './jest';
import { MAJORS, nodeFor, type Major } from './majors';
import { checkMigrate } from './migrate';
import { checkPublishedTypes } from './published-types';
import { runRouterTests } from './router-tests';
import { checkOnServer } from './server';
import { runVitest } from './vitest';

interface Step {
  name: string;
  appliesTo(major: Major): boolean;
  run(app: FreshApp): void | Promise<void>;
}

const STEPS: Step[] = [
  { name: 'types', appliesTo: () => true, run: checkPublishedTypes },
  { name: 'audit', appliesTo: () => true, run: checkAudit },
  { name: 'migrate', appliesTo: (major) => major === MAJORS[0] || major === MAJORS.at(-1), run: checkMigrate },
  { name: 'browser', appliesTo: () => true, run: checkInBrowser },
  { name: 'server', appliesTo: () => true, run: checkOnServer },
  { name: 'router', appliesTo: (major) => major.runsRouterTests, run: runRouterTests },
  { name: 'jest', appliesTo: (major) => 'jest' in major.packages, run: runJest },
  { name: 'vitest', appliesTo: (major) => 'vitest' in major.packages, run: runVitest },
];

function majorNamed(name: string): Major {
  const major = MAJORS.find(({ version }) => String(version) === name);
  if (!major) throw new Error(`"${name}" is not one of ${MAJORS.map(({ version }) => version).join(', ')}.`);
  return major;
}

/** Runs a step, and gives its row of the summary. A failure fails the run, but the other steps still get their turn. */
async function attempt(step: Step, app: FreshApp): Promise<string[]> {
  const start = performance.now();
  let result = 'passed';
  try {
    await step.run(app);
  } catch (error) {
    console.error(error);
    result = 'FAILED';
    process.exitCode = 1;
  }
  return [String(app.major.version), step.name, result, `${Math.round((performance.now() - start) / 1000)} s`];
}

const { positionals, values } = parseArgs({ allowPositionals: true, options: { only: { type: 'string' } } });
const majors = positionals.length ? positionals.map(majorNamed) : MAJORS;
const steps = STEPS.filter(({ name }) => !values.only || name === values.only);
// A Node that is too old is reported now, and not after minutes of other majors.
majors.forEach(nodeFor);

const rows: string[][] = [];
await withTarball(async (tarball, temporary) => {
  for (const major of majors) {
    const app = prepareApp(major, resolve(process.env['FRESH_APPS'] || temporary), tarball);
    for (const step of steps) if (step.appliesTo(major)) rows.push(await attempt(step, app));
  }
});
if (!rows.length) throw new Error('Nothing was checked: no such step runs on these majors.');
printTable(['Angular', 'Step', 'Result', 'Time'], rows);
