import { deepStrictEqual, ok } from 'node:assert';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FreshApp } from './app';

/** An answer of the engine. Its HTML must hold each of the texts. */
interface Answer {
  status: number;
  location?: string;
  texts?: string[];
}

interface Workspace {
  projects: { app: { architect: Record<string, { builder: string; options: Record<string, unknown> }> } };
}

const NOT_FOUND = { status: 404, texts: ['Not found'] };
const redirect = (location: string, status = 302): Answer => ({ status, location });

function expectedAnswers(version: number): Record<string, Answer> {
  return {
    '/product/41': { status: 200, texts: ['Product 41', 'href="/product/40"', 'href="/product/42"'] },
    '/product/7?tenant=a': {
      status: 200,
      texts: ['Product 7', 'href="/product/8?tenant=a"', 'Share http://localhost/product/7?tenant=a'],
    },
    '/docs/a/b': { status: 200, texts: ['A page'] },
    '/product/100': NOT_FOUND,
    '/missing': NOT_FOUND,
    '/missing?q=a+b': NOT_FOUND,
    '/missing?flag': NOT_FOUND,
    '/missing?a=1&b=2&a=3': NOT_FOUND,
    '/missing/': NOT_FOUND,
    '/kept/x?q=a+b&flag&tenant=a': NOT_FOUND,
    '/moved/x?tenant=a': version === 19 ? NOT_FOUND : redirect('/404?tenant=a'),
    '/p/7?ref=mail&tenant=a': redirect('/product/7?ref=mail&tenant=a'),
    '/item/7?tenant=a': redirect('/product/7?tenant=a'),
    '/offer?tenant=a': redirect('/product/7?tenant=a'),
    '/lazy/offer?tenant=a': redirect('/product/7?tenant=a'),
    '/sku/7': redirect('/product/7', 301),
    '/sku/x': NOT_FOUND,
    '/sale?ref=mail': redirect('/product/7?ref=mail', 301),
    '/wiki/a/b': redirect('/docs/a/b', 301),
    '/team/7/product': redirect('/product/7'),
    '/alias?tenant=a': redirect('/p/7?tenant=a'),
    '/item/x': NOT_FOUND,
    '/post/7-oak': { status: 200, texts: ['A frame'] },
    '/post/7-oak/edit': { status: 200, texts: ['A frame', 'A page'] },
    '/post/x': NOT_FOUND,
    '/blog/7-oak': { status: 200, texts: ['A frame'] },
    '/blog/7-oak/edit': { status: 200, texts: ['A frame', 'A page'] },
    '/Product/007?ref=mail&tenant=a': redirect('/product/7?ref=mail&tenant=a', 301),
    '/kept/07': redirect('/kept/7', 301),
    '/Blog/07-oak/edit': redirect('/blog/7-oak/edit', 301),
    '/Lazy/Page/01': redirect('/lazy/page/1', 301),
    '/Lazy/nothing': NOT_FOUND,
    '/Wiki/a': redirect('/docs/a'),
    '/private/01': redirect('/product/7'),
    '/story/new': { status: 200, texts: ['A page'] },
    '/story/missing?q=a+b&flag&tenant=a': { status: 404, texts: ['A page'] },
    '/story/old?ref=mail': redirect('/story/new?ref=mail', 301),
    '/Tale/old?tenant=a': redirect('/story/new?tenant=a', 301),
    '/members/1': redirect('/product/7'),
    '/club/1': redirect('/product/7'),
    '/help/a': redirect('/help/v2/a', 301),
    '/help/v2/a': NOT_FOUND,
    '/site/en/lamp/7': { status: 200, texts: ['A page'] },
    '/site/de/leuchte/7': { status: 200, texts: ['A page'] },
    '/site/ja/照明/7': { status: 200, texts: ['A page'] },
    '/site/de/lamp/7?ref=mail': redirect('/site/de/leuchte/7?ref=mail', 301),
    '/site/DE/Lampe/07': redirect('/site/de/leuchte/7', 301),
    '/site/ja/lamp/7': redirect(encodeURI('/site/ja/照明/7'), 301),
    '/site/en/leuchte/7': NOT_FOUND,
    '/cms/post/x': { status: 404, texts: ['A page'] },
    '/cms/about': { status: 200, texts: ['A page'] },
    '/own/post/x': { status: 200, texts: ['A page'] },
    '/quiet/x': { status: 404, texts: ['A page'] },
    '/nope/index.html?x=1': NOT_FOUND,
    '/docs/index%2Ehtml': { status: 200, texts: ['A page'] },
    '//missing//100%?q=50%off': NOT_FOUND,
    '/renamed?tenant=a': redirect('/product/7?tenant=a', 301),
  };
}

/** Rows in place of the last one. Each redirect must have its own there. */
const ROWS_WITH_404 = `
  ...['p/**', 'team/**', 'item/**', 'offer', 'alias', 'lazy/**', 'tale/**', 'members/**', 'help/**'].map((path) => ({ path, renderMode }) as const),
  { path: '**', renderMode, status: 404 },`;

const ANSWERS_WITH_404: Record<string, Answer> = {
  '/missing': NOT_FOUND,
  '/p/x': NOT_FOUND,
  '/p/7': redirect('/product/7'),
  '/sku/7': redirect('/product/7', 301),
  '/item/7': redirect('/product/7'),
  '/Product/7': redirect('/product/7', 301),
  '/story/old': redirect('/story/new', 301),
};

/** Angular 19 has other names for the providers, and wants a matcher's parent in the table. */
const PROVIDERS_OF_19 = `
  import { provideServerRendering } from '@angular/platform-server';
  import { provideServerRouting, RenderMode } from '@angular/ssr';
  import { serverRoutes } from './server-routes';
  export const provideServer = () => [
    provideServerRendering(),
    provideServerRouting([
      ...['docs/**', 'post/**', 'blog/**', 'site/**', 'site/**/**'].map((path) => ({ path, renderMode: RenderMode.Server as const })),
      ...serverRoutes,
    ]),
  ];`;

/** It runs under the major's own Node. */
const ASK = `
  import { writeFileSync } from 'node:fs';
  import { reqHandler } from '../dist/server-app/server/server.mjs';
  import { repairUrl } from 'url-ast-angular/core';
  const answers = {};
  for (const url of process.argv.slice(2)) {
    const response = await reqHandler(new Request('http://localhost' + repairUrl(url)));
    answers[url] = { status: response.status, location: response.headers.get('Location'), html: await response.text() };
  }
  writeFileSync('server-app/answers.json', JSON.stringify(answers));`;

/** Builds the app of `server-app/` for production, and checks what the major's own `@angular/ssr` answers. */
export function checkOnServer(app: FreshApp): void {
  const sources = join(app.folder, 'server-app');
  writeSources(app, sources);
  checkAnswers(app, sources, expectedAnswers(app.major.version));
  const prerendered = readFileSync(join(app.folder, 'dist/server-app/browser/product/41/index.html'), 'utf8');
  ok(prerendered.includes('Product 41'), `The prerendered page lacks its product:\n${prerendered}`);

  const table = join(sources, 'server-routes.ts');
  writeFileSync(table, readFileSync(table, 'utf8').replace("{ path: '**', renderMode },", ROWS_WITH_404));
  checkAnswers(app, sources, ANSWERS_WITH_404);
}

function checkAnswers(app: FreshApp, sources: string, expected: Record<string, Answer>): void {
  app.run('npx', ['ng', 'run', 'app:build-server']);
  writeFileSync(join(sources, 'ask.mjs'), ASK);
  app.run('node', ['server-app/ask.mjs', ...Object.keys(expected)]);

  const answers = JSON.parse(readFileSync(join(sources, 'answers.json'), 'utf8')) as Record<
    string,
    { status: number; location: string | null; html: string }
  >;
  const found = Object.entries(answers).map(([url, { status, location, html }]) => {
    const texts = expected[url]?.texts?.filter((text) => html.includes(text));
    return [url, { status, ...(location !== null && { location }), ...(texts && { texts }) }];
  });
  deepStrictEqual(Object.fromEntries(found), expected);
}

function writeSources(app: FreshApp, sources: string): void {
  rmSync(sources, { recursive: true, force: true });
  cpSync('tools/fresh-app/server-app', sources, { recursive: true });
  if (app.major.version === 19) writeFileSync(join(sources, 'server-providers.ts'), PROVIDERS_OF_19);
  writeFileSync(join(sources, 'main.ts'), 'export {};');
  const config = {
    extends: '../tsconfig.json',
    compilerOptions: { rootDir: '.' },
    files: ['main.ts', 'main.server.ts', 'server.ts'],
  };
  writeFileSync(join(sources, 'tsconfig.json'), JSON.stringify(config));
  addTarget(app);
}

function addTarget({ folder }: FreshApp): void {
  const path = join(folder, 'angular.json');
  const workspace = JSON.parse(readFileSync(path, 'utf8')) as Workspace;
  const { architect } = workspace.projects.app;
  const { build } = architect;
  ok(build, `${path} has no build target.`);
  architect['build-server'] = {
    builder: build.builder,
    options: {
      ...build.options,
      browser: 'server-app/main.ts',
      server: 'server-app/main.server.ts',
      ssr: { entry: 'server-app/server.ts' },
      outputMode: 'server',
      security: { allowedHosts: ['localhost'] },
      tsConfig: 'server-app/tsconfig.json',
      outputPath: 'dist/server-app',
    },
  };
  writeFileSync(path, JSON.stringify(workspace, null, 2));
}
