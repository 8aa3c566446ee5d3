import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { examplesOf } from '../examples';
import type { FreshApp } from './app';

const SETUP = `import { setupZoneTestEnv } from 'jest-preset-angular/setup-env/zone';
setupZoneTestEnv();`;

/** Runs the manual's spec on `url-ast-angular/testing` under jest, on the packed library and the preset's defaults. */
export function runJest(app: FreshApp): void {
  const folder = join(app.folder, 'jest');
  mkdirSync(folder, { recursive: true });
  for (const { name, code } of examplesOf('docs/testing.md')) {
    if (name.startsWith('pager.')) writeFileSync(join(folder, name), code);
  }
  runJestIn(app, folder);
}

/** Runs the specs of a folder that lies right in an app's. */
export function runJestIn(app: FreshApp, folder: string): void {
  const files = {
    'setup.ts': SETUP,
    'tsconfig.spec.json': JSON.stringify({
      extends: '../tsconfig.json',
      compilerOptions: { module: 'commonjs', isolatedModules: true, rootDir: '.' },
      files: [],
      include: ['**/*.ts'],
    }),
    'jest.config.json': JSON.stringify({ preset: 'jest-preset-angular', setupFilesAfterEnv: ['./setup.ts'] }),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  app.run('npx', ['jest', '--config', join(folder, 'jest.config.json')]);
}
