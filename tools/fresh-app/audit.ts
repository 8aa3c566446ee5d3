import { deepStrictEqual } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FreshApp } from './app';
import { nodeFor } from './majors';

const MAIN = `import { Component } from '@angular/core';
import { provideRouter } from '@angular/router';
import { injectLink, toRoute, typedUrl } from 'url-ast-angular';
const owner = typedUrl('owners/:id.int');
@Component({ template: '<a [routerLink]="to({ id: 7 })"></a> <a routerLink="/owner/7"></a>' })
class Page { to = injectLink(owner); }
provideRouter([toRoute(owner, { component: Page })]);
`;

/** Runs the installed command as `npx` would, with the app's own compilers and the tsconfig that `ng new` wrote. */
export function checkAudit({ folder, major }: FreshApp): void {
  const audited = join(folder, 'audited');
  mkdirSync(audited, { recursive: true });
  writeFileSync(join(audited, 'main.ts'), MAIN);
  writeFileSync(
    join(audited, 'tsconfig.json'),
    '{ "extends": "../tsconfig.json", "files": ["main.ts"], "references": [] }',
  );

  const args = [join(folder, 'node_modules/.bin/url-ast-angular'), 'audit', '--tsconfig', 'tsconfig.json'];
  const { status, stdout, stderr } = spawnSync(nodeFor(major), args, { cwd: audited, encoding: 'utf8' });
  deepStrictEqual(
    { status, stderr, lines: stdout.trim().split('\n') },
    {
      status: 1,
      stderr: '',
      lines: [
        'main.ts:5  error  dead-link  /owner/7 reaches no route. The nearest route is /owners/:id.',
        '1 route, 2 links: 2 checked, 0 not checkable. 1 error.',
      ],
    },
  );
}
