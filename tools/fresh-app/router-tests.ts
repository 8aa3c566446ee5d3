import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FreshApp } from './app';

/** Runs the library's router tests and those of its tooling, from a copy of its source, on the app's Angular and TypeScript. */
export function runRouterTests(app: FreshApp): void {
  // A folder of its own keeps the workspace's tsconfig.json apart from the app's.
  const copy = join(app.folder, 'workspace');
  rmSync(copy, { recursive: true, force: true });
  for (const path of ['projects/url-ast-angular', 'tsconfig.spec.json']) {
    cpSync(path, join(copy, path), { recursive: true });
  }
  cpSync('jest.config.js', join(copy, 'jest.config.mjs'));
  // Jest maps the package's name to the source by itself. With no `paths`, a test that runs the Angular compiler gets
  // the published types, as a user would: the source need only compile on the workspace's major.
  cpSync('tsconfig.json', join(copy, 'tsconfig.workspace.json'));
  const config = { extends: './tsconfig.workspace.json', compilerOptions: { paths: {} } };
  writeFileSync(join(copy, 'tsconfig.json'), JSON.stringify(config));
  // The warnings that the tests provoke would bury a failure.
  app.run('npx', ['jest', '--silent', '--selectProjects', 'router', 'zone.js', 'tooling'], copy);
}
