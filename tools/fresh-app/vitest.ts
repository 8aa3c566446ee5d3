import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { examplesOf } from '../examples';
import type { FreshApp } from './app';

/** Runs the guide's spec and one of our own with `ng test`, set up as `ng new` does it without `--minimal`. */
export function runVitest(app: FreshApp): void {
  const path = join(app.folder, 'angular.json');
  const workspace = JSON.parse(readFileSync(path, 'utf8')) as { projects: { app: { architect: object } } };
  Object.assign(workspace.projects.app.architect, { test: { builder: '@angular/build:unit-test' } });
  writeFileSync(path, JSON.stringify(workspace, null, 2));
  const config = {
    extends: './tsconfig.json',
    compilerOptions: { types: ['vitest/globals'] },
    include: ['src/**/*.spec.ts'],
  };
  writeFileSync(join(app.folder, 'tsconfig.spec.json'), JSON.stringify(config));
  copyFileSync('tools/fresh-app/test-route.spec.ts', join(app.folder, 'src/test-route.spec.ts'));
  for (const { name, code } of examplesOf('docs/guide.md')) writeFileSync(join(app.folder, 'src/app', name), code);
  app.run('npx', ['ng', 'test', '--watch=false']);
}
