import { ok } from 'node:assert';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FreshApp } from './app';

/** What each page's HTML must hold. */
const PAGES = {
  '/product/41': ['Product 41', 'href="/product/40"', 'href="/product/42"'],
  '/product/100': ['Not found'],
};

interface Workspace {
  projects: { app: { architect: Record<string, { builder: string; options: Record<string, unknown> }> } };
}

/** Renders the app of `server-app/` on the server, as part of a production build, and reads its pages. */
export function checkOnServer(app: FreshApp): void {
  const sources = join(app.folder, 'server-app');
  cpSync('tools/fresh-app/server-app', sources, { recursive: true });
  writeFileSync(join(sources, 'main.ts'), 'export {};');
  writeFileSync(join(sources, 'routes.txt'), Object.keys(PAGES).join('\n'));
  const config = {
    extends: '../tsconfig.json',
    compilerOptions: { rootDir: '.' },
    files: ['main.ts', 'main.server.ts'],
  };
  writeFileSync(join(sources, 'tsconfig.json'), JSON.stringify(config));
  addTarget(app);
  app.run('npx', ['ng', 'run', 'app:prerender']);

  for (const [url, texts] of Object.entries(PAGES)) {
    const html = readFileSync(join(app.folder, 'dist/server-app/browser', url, 'index.html'), 'utf8');
    for (const text of texts) ok(html.includes(text), `${url} lacks ${text}:\n${html}`);
  }
}

function addTarget({ folder }: FreshApp): void {
  const path = join(folder, 'angular.json');
  const workspace = JSON.parse(readFileSync(path, 'utf8')) as Workspace;
  const { architect } = workspace.projects.app;
  const { build } = architect;
  ok(build, `${path} has no build target.`);
  architect['prerender'] = {
    builder: build.builder,
    options: {
      ...build.options,
      browser: 'server-app/main.ts',
      server: 'server-app/main.server.ts',
      tsConfig: 'server-app/tsconfig.json',
      outputPath: 'dist/server-app',
      prerender: { discoverRoutes: false, routesFile: 'server-app/routes.txt' },
    },
  };
  writeFileSync(path, JSON.stringify(workspace, null, 2));
}
