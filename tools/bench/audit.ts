import { strictEqual } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { COMMAND_FILE } from '../package/layout';
import { measure, type Sampler } from './measure';

const FEW = 300;

/** An app with a file for each page. Each page has a route and three links, and every tenth has a dead one among them. */
function writeApp(parent: string, pages: number): string {
  const folder = mkdtempSync(join(parent, 'app-'));
  const routes = Array.from({ length: pages }, (_, index) => {
    const next = index % 10 === 0 ? `gone${index}` : `page${index - 1}`;
    const page = `import { Component, inject } from '@angular/core';
      import { Router } from '@angular/router';
      @Component({ template: '<a routerLink="/area/${next}/7"></a> <a routerLink="../8"></a>' })
      export default class Page {
        router = inject(Router);
        open(id: number) { this.router.navigate(['/area/page${index}', id]); }
      }`;
    writeFileSync(join(folder, `page${index}.ts`), page);
    return `{ path: 'area/page${index}/:id', loadComponent: () => import('./page${index}') }`;
  });
  const main = `import { provideRouter } from '@angular/router'; provideRouter([${routes.join(',\n')}]);`;
  writeFileSync(join(folder, 'main.ts'), main);
  writeFileSync(join(folder, 'tsconfig.json'), '{ "files": ["main.ts"] }');
  return folder;
}

function samplerOf(parent: string, pages: number): Sampler {
  const args = [COMMAND_FILE, 'audit', writeApp(parent, pages), '--tsconfig', 'tsconfig.json'];
  const summary = `${pages} routes, ${pages * 3} links: ${pages * 3} checked, 0 not checkable. ${pages / 10} errors.`;
  return () => {
    const start = performance.now();
    const { stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    strictEqual(stdout.trim().split('\n').at(-1), summary);
    return performance.now() - start;
  };
}

/** How the time of the audit grows with the app. That of a tiny app is taken off, since it is Node's and the compilers'. */
export async function auditGrowth(): Promise<string[][]> {
  const parent = mkdtempSync(join(tmpdir(), 'audit-'));
  try {
    const samplers = { tiny: samplerOf(parent, 20), few: samplerOf(parent, FEW), many: samplerOf(parent, FEW * 10) };
    const [tiny = 0, few = 0, many = 0] = (await measure(samplers, 'few', 7)).map(({ time }) => time);
    return [
      [`${FEW * 10} routes against ${FEW}`, `${(many / few).toFixed(1)} times`],
      ['The same, without the start', `${((many - tiny) / (few - tiny)).toFixed(1)} times`],
      [`${FEW * 10} routes`, `${(many / 1000).toFixed(1)} s`],
    ];
  } finally {
    rmSync(parent, { recursive: true });
  }
}
