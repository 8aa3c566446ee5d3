import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FreshApp } from './app';
import { APP_TO_START, CHECKS_FOLDER, type BrowserCheck } from './browser-check';

/** Builds the checks' apps for production, and gives the output's folder. Each is a lazy chunk, so one build serves all. */
export function buildApps(app: FreshApp, checks: BrowserCheck[]): string {
  const sources = join(app.folder, 'src/app');
  rmSync(sources, { recursive: true, force: true });
  mkdirSync(sources);
  copyFileSync(join(CHECKS_FOLDER, 'start-app.ts'), join(sources, 'start-app.ts'));
  for (const { name, appendedSource = '', examples = [] } of checks) {
    const source = readFileSync(join(CHECKS_FOLDER, `${name}.app.ts`), 'utf8');
    writeFileSync(join(sources, `${name}.ts`), source + appendedSource);
    for (const example of examples) writeFileSync(join(sources, example.name), example.code);
  }
  const starts = checks.map(({ name }) => `if (${APP_TO_START} === '${name}') import('./app/${name}');`);
  const main = ['export {};', `declare const ${APP_TO_START}: string;`, ...starts];
  writeFileSync(join(app.folder, 'src/main.ts'), main.join('\n'));
  app.run('npx', ['ng', 'build']);
  return join(app.folder, 'dist/app/browser');
}
