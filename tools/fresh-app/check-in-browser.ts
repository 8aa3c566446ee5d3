import { run } from '../run';
import type { FreshApp } from './app';
import { BUILT_APPS, checksFor } from './browser-check';
import { buildApps } from './build';

/** Builds the apps of the major's checks, and runs their tests in Chromium. */
export function checkInBrowser(app: FreshApp): void {
  const checks = checksFor(app.major.version);
  const files = checks.map(({ name }) => `checks/${name}.e2e.ts`);
  const env = { ...process.env, [BUILT_APPS]: buildApps(app, checks) };
  run('npx', ['playwright', 'test', '--config', 'tools/fresh-app', ...files], { env });
}
