import { deepStrictEqual, match, notStrictEqual, ok, strictEqual } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { FreshApp } from './app';
import { crawl, type Sight } from './crawl';
import { runJestIn } from './jest';

const PLAIN_APP = 'tools/fresh-app/fixtures/plain-app';
const STARTS = ['/about?b=2', '/orders', '/item/7', '/item/7;m=1/edit', '/right/notes', '/x', '/editor/a/b'] as const;

/** Prettier would change this line, which stands in each file of the app. */
const UNFORMATTED = '\nvoid   [ 1,2 ]\n';

const BUILD = {
  builder: '@angular/build:application',
  options: {
    browser: 'src/main.ts',
    index: 'src/index.html',
    tsConfig: 'tsconfig.app.json',
    outputPath: 'dist',
    polyfills: ['zone.js'],
    optimization: false,
  },
};
const SETTINGS = {
  'package.json': { private: true },
  '.prettierrc': { singleQuote: false },
  'angular.json': {
    version: 1,
    cli: { cache: { enabled: false } },
    projects: { plain: { projectType: 'application', root: '', sourceRoot: 'src', architect: { build: BUILD } } },
  },
  'tsconfig.app.json': {
    extends: '../tsconfig.json',
    compilerOptions: { noUnusedLocals: true, types: [] },
    files: ['src/main.ts'],
  },
};

/** Takes a plain app over with the real CLI. Its pages and links must be the same afterwards, and its specs must pass. */
export async function checkMigrate(app: FreshApp): Promise<void> {
  const workspace = new Workspace(app);
  const before = await workspace.buildAndCrawl();
  ok(Object.keys(before).length > 25, 'The crawl found too few pages.');
  deepStrictEqual(
    Object.values(before).flatMap(({ errors }) => errors),
    [],
  );

  match(
    workspace.ng('add', app.tarball, '--skip-confirmation'),
    /npx url-ast-angular audit[^]*url-ast-angular:migrate/,
  );
  match(readFileSync(join(workspace.folder, 'package.json'), 'utf8'), /"dependencies":\s*\{\s*"url-ast-angular"/);
  const plain = workspace.sources();
  match(plain['main.ts'] ?? '', /withComponentInputBinding\(\)\),\s+provideTypedUrls\(\)/);
  match(workspace.migrate('--dry-run'), /Moved 16 of 20 routes and 12 of 22 links[^]*UPDATE src.app.app.routes.ts/);
  const unknown = workspace.tryNg('generate', 'url-ast-angular:migrate', '--project', 'other');
  notStrictEqual(unknown.status, 0);
  match(unknown.output, /No app is named "other"/);
  deepStrictEqual(workspace.sources(), plain);

  workspace.migrate('--path', 'src/app/orders', '--project', 'plain');
  const changed = Object.entries(workspace.sources()).filter(([name, text]) => plain[name] !== text);
  deepStrictEqual(changed.map(([name]) => name).sort(), [
    'app/app.urls.ts',
    'app/orders/orders.module.ts',
    'app/orders/orders.ts',
  ]);
  match(workspace.migrate('--insert-todos'), /UPDATE src.app.app.routes.ts/);
  const moved = workspace.sources();
  for (const name of Object.keys(plain))
    if (name.endsWith('.ts')) ok(moved[name]?.endsWith(UNFORMATTED), `${name} was formatted.`);
  // From 21 on, `ng new` installs Prettier and the CLI runs it, as the new file shows.
  strictEqual(moved['app/app.urls.ts']?.includes('"url-ast-angular"'), app.major.version >= 21);
  match(workspace.migrate('--insert-todos'), /Moved 0 of 4 routes and 0 of 10 links/);
  deepStrictEqual(workspace.sources(), moved);
  for (const name of Object.keys(plain)) if (name.endsWith('.spec.ts')) strictEqual(moved[name], plain[name]);

  deepStrictEqual(await workspace.buildAndCrawl(), before);
  runJestIn(app, workspace.folder);
}

/** A copy of the plain app within a fresh app, whose packages it finds from there. */
class Workspace {
  readonly folder: string;

  constructor(private readonly app: FreshApp) {
    this.folder = join(app.folder, 'migrated');
    rmSync(this.folder, { recursive: true, force: true });
    cpSync(PLAIN_APP, this.folder, { recursive: true });
    for (const [name, json] of Object.entries(SETTINGS)) writeFileSync(join(this.folder, name), JSON.stringify(json));
    for (const name of Object.keys(this.sources()))
      if (name.endsWith('.ts')) appendFileSync(join(this.folder, 'src', name), UNFORMATTED);
  }

  sources(): Record<string, string> {
    const root = join(this.folder, 'src');
    const files = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    const paths = files.map(({ parentPath, name }) => join(parentPath, name));
    return Object.fromEntries(paths.map((path) => [relative(root, path), readFileSync(path, 'utf8')]));
  }

  buildAndCrawl(): Promise<Record<string, Sight>> {
    this.ng('build');
    return crawl(join(this.folder, 'dist/browser'), STARTS);
  }

  migrate(...args: string[]): string {
    return this.ng('generate', 'url-ast-angular:migrate', ...args);
  }

  ng(...args: string[]): string {
    const { status, output } = this.tryNg(...args);
    strictEqual(status, 0, `ng ${args.join(' ')} failed:\n${output}`);
    return output;
  }

  tryNg(...args: string[]): { status: number | null; output: string } {
    const { folder, env } = this.app;
    const cli = join(folder, 'node_modules/@angular/cli/bin/ng.js');
    const { status, stdout, stderr } = spawnSync('node', [cli, ...args], { cwd: this.folder, env, encoding: 'utf8' });
    return { status, output: stdout + stderr };
  }
}
