// Compiles the type tests and the manual's examples of each release, as kept in released/, against the built package.
import { ok } from 'node:assert';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { run } from './run';

const ROOT = 'released';
const CHECKSUMS = 'SHA256SUMS';

/** A line for each file of a release, as `sha256sum` writes it. */
function checksumsOf(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path !== CHECKSUMS && statSync(join(folder, path)).isFile())
    .map((path) => {
      const hash = createHash('sha256').update(readFileSync(join(folder, path)));
      return `${hash.digest('hex')}  ${path.replaceAll(sep, '/')}`;
    });
}

function assertUnchanged(folder: string): void {
  const recorded = readFileSync(join(folder, CHECKSUMS), 'utf8').trim().split('\n');
  const found = checksumsOf(folder);
  const differing = [...found, ...recorded].filter((line) => found.includes(line) !== recorded.includes(line));
  const paths = new Set(differing.map((line) => line.replace(/^\w+ +/, '')));
  ok(!paths.size, `Nothing in ${folder} may be changed, added or removed, but these were: ${[...paths].join(', ')}.`);
}

const releases = readdirSync(ROOT, { withFileTypes: true }).filter((entry) => entry.isDirectory());
ok(releases.length, `${ROOT}/ holds no release.`);
for (const { name } of releases) {
  const folder = join(ROOT, name);
  assertUnchanged(folder);
  // One program for each entry point's type tests.
  const typeTests = join(folder, 'type-tests');
  for (const entry of readdirSync(typeTests)) run('npx', ['tsc', '-p', join(typeTests, entry)]);
  run('npx', ['ngc', '-p', join(folder, 'examples')]);
  console.log(`What compiled at ${name} still compiles.`);
}
