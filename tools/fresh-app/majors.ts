import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

/** A supported major of Angular, and what its fresh app needs. */
export interface Major {
  version: number;
  /** The versions to install, by name, beside the packages that `ng new` chooses. */
  packages: Record<string, string>;
  /** The app's npm `overrides`. */
  overrides?: Record<string, string>;
  /** False for the workspace's own major, where `npm test` runs them. */
  runsRouterTests: boolean;
}

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8')) as {
  devDependencies: Record<string, string>;
};
const asInWorkspace = (...names: string[]): Record<string, string> =>
  Object.fromEntries(Object.entries(devDependencies).filter(([name]) => names.includes(name)));

/** The libraries that the checks use ours beside. */
const BESIDE = asInWorkspace('zod', 'valibot', 'arktype', '@ionic/angular');
const JEST = asInWorkspace('jest', 'jest-environment-jsdom', 'jsdom', 'fast-check');
const material = (version: number): Record<string, string> => ({
  '@angular/cdk': `^${version}.0.0`,
  '@angular/material': `^${version}.0.0`,
});
const VITEST = { vitest: '^4.0.8', ...asInWorkspace('jsdom') };

/** The supported majors. A new app on 19 or 20 comes with the zone.js that fits it. */
export const MAJORS: Major[] = [
  {
    version: 19,
    runsRouterTests: true,
    // jest-preset-angular 17 needs Angular 20.
    packages: { ...BESIDE, ...JEST, 'jest-preset-angular': '^16.2.0' },
    // The CLI asks for jest 29, for an experimental builder that is not used here.
    overrides: { jest: '$jest', 'jest-environment-jsdom': '$jest-environment-jsdom' },
  },
  { version: 20, runsRouterTests: true, packages: { ...BESIDE, ...JEST, ...asInWorkspace('jest-preset-angular') } },
  { version: 21, runsRouterTests: false, packages: { ...BESIDE, ...material(21), ...VITEST } },
  {
    version: 22,
    runsRouterTests: true,
    packages: { ...BESIDE, ...material(22), ...JEST, ...asInWorkspace('jest-preset-angular', 'zone.js') },
  },
];

/** The Node to run a major's tools with. Throws if there is none that is new enough. */
export function nodeFor({ version }: Major): string {
  if (version < 22) return process.execPath;
  const node = process.env['ANGULAR_22_NODE'] ?? process.execPath;
  const found = execFileSync(node, ['-p', 'process.versions.node'], { encoding: 'utf8' }).trim();
  const [line = 0, minor = 0] = found.split('.').map(Number);
  if ((line === 22 && minor >= 22) || (line === 24 && minor >= 15) || line >= 26) return node;
  throw new Error(
    `Angular ${version} needs Node 22.22+ or 24.15+, and this is Node ${found}. ` +
      'Run this with such a Node, or set ANGULAR_22_NODE to its executable.',
  );
}
