import { join } from 'node:path';
import { findCompilers } from '../analysis/workspace/find-compilers';
import { runCommand } from './command';
import { compilers, folderOf, mainOf, projectOf, WORKSPACE } from './fixtures/apps';

const MAIN = mainOf(`export const isAdmin = () => true;
  const routes = [{ path: 'owners', canActivate: [isAdmin], children: [{ path: ':id', component: List }] },
    { path: '**', component: NotFound }];
  @Component({ templateUrl: './list.html' }) class List {}`);
const LIST = `<a [routerLink]="['/owner', owner.id]"></a>\n<a [routerLink]="link"></a>\n<a routerLink="/owners/7"></a>`;
const APP = { ...WORKSPACE, 'src/main.ts': MAIN, 'src/list.html': LIST };

const INCOMPLETE = expect.stringContaining('The audit is not complete.');

async function run(...args: string[]) {
  const seen = { out: [] as string[], error: [] as string[], progress: [] as unknown[] };
  const exit = await runCommand(args, {
    out: (line) => seen.out.push(line),
    error: (line) => seen.error.push(line),
    progress: (text) => seen.progress.push(text),
    compilersFor: async () => compilers,
  });
  return { exit, ...seen };
}

const runOn = (files, ...args: string[]) => run('audit', folderOf(files), ...args);

describe('the command', () => {
  it('prints each finding and a summary, and exits with 1 over an error', async () => {
    expect(await runOn(APP)).toMatchObject({
      exit: 1,
      error: [],
      out: [
        'src/list.html:1  error  dead-link  /owner/:id reaches only "**". The nearest route is /owners/:id.',
        '3 routes, 3 links: 2 checked, 1 not checkable. 1 error.',
      ],
    });
  });

  it('exits with 0 over a warning', async () => {
    const main = mainOf(`const routes = [{ path: 'a', component: Page }, { path: 'a', component: Page }];`);
    const { exit, out } = await runOn({ ...WORKSPACE, 'src/main.ts': main });
    expect(exit).toBe(0);
    expect(out.at(-1)).toBe('2 routes, 0 links: 0 checked, 0 not checkable. No errors, 1 warning.');
  });

  it('takes several --ignore and --prefix-pipe', async () => {
    const list = `<a routerLink="/a/b"></a><a routerLink="/c"></a><a [routerLink]="'/owners/7' | one | two"></a>`;
    const options = ['--ignore', '/a/**', '--ignore=/c', '--prefix-pipe', 'one', '--prefix-pipe', 'two'];
    const { out } = await runOn({ ...APP, 'src/list.html': list }, ...options);
    expect(out).toEqual(['3 routes, 3 links: 3 checked, 0 not checkable. No errors.']);
  });

  it('lists the URLs, and the links that are not checkable', async () => {
    const { out } = await runOn(APP, '--urls', '--verbose');
    expect(out.slice(0, -2)).toEqual([
      'URL          Component  Guards   Source',
      '/owners/:id  List       isAdmin  src/main.ts:2',
      '/**          NotFound   -        src/main.ts:3',
      '',
      'src/list.html:2  not checkable  "link" is known only at run time',
    ]);
  });

  it('prints only JSON to stdout with --json', async () => {
    const { exit, out, error } = await runOn({ ...APP, 'src/bad.ts': 'const = ;' }, '--json', '--verbose');
    expect(JSON.parse(out.join('\n'))).toEqual({
      routes: [
        { path: '/owners', file: 'src/main.ts', line: 2 },
        { path: '/owners/:id', file: 'src/main.ts', line: 2 },
        { path: '/**', file: 'src/main.ts', line: 3 },
      ],
      links: { total: 3, checked: 2 },
      findings: [
        {
          rule: 'dead-link',
          severity: 'error',
          file: 'src/list.html',
          line: 1,
          url: '/owner/:id',
          message: expect.any(String),
        },
      ],
    });
    expect(error).toEqual([
      expect.stringContaining('src/bad.ts:1'),
      expect.stringContaining('not checkable'),
      INCOMPLETE,
    ]);
    expect(exit).toBe(2);
  });

  it('shows progress, and clears it before it prints', async () => {
    const { progress } = await runOn(APP);
    expect(progress[0]).toBe('Reading files: 1');
    expect(progress.at(-1)).toBeUndefined();
  });

  it('keeps text from the source on its line', async () => {
    const { out } = await runOn({ ...APP, 'src/list.html': `<a routerLink="/a\n\x1b[2J"></a>` });
    expect(out[0]).toContain('/a\\n\\u001b[2J reaches');
  });

  it('explains itself', async () => {
    expect(await run('audit', '--help')).toMatchObject({
      exit: 0,
      out: [expect.stringContaining('--prefix-pipe NAME')],
    });
  });
});

describe('the app', () => {
  const two = {
    ...APP,
    'angular.json': { projects: { shop: projectOf(), admin: projectOf({ tsConfig: 'none.json' }) } },
  };
  const summary = expect.stringMatching(/^3 routes/);

  it('is picked by --project', async () => {
    expect((await runOn(two, '--project', 'shop')).out).toContainEqual(summary);
  });

  it('is named by --tsconfig, which may only refer to its own', async () => {
    const solution = {
      files: [],
      references: ['.', './tsconfig.spec.json', './tsconfig.app.json'].map((path) => ({ path })),
    };
    expect(
      (
        await runOn(
          { ...two, 'tsconfig.json': solution, 'tsconfig.spec.json': { files: ['setup.ts'] }, 'setup.ts': '' },
          '--tsconfig',
          'tsconfig.json',
        )
      ).out,
    ).toContainEqual(summary);
  });

  it('is not a library, and its angular.json may have comments', async () => {
    const projects = JSON.stringify({ ui: { ...projectOf(), projectType: 'library' }, e2e: {}, app: projectOf() });
    expect((await runOn({ ...APP, 'angular.json': `// ours\n{ "projects": ${projects}, }` })).out).toContainEqual(
      summary,
    );
  });

  it("is found in an Nx workspace, from its root or from the app's folder, beside a server", async () => {
    const projectWith = (executor, tsConfig) => ({
      projectType: 'application',
      targets: { build: { executor, options: { tsConfig } } },
    });
    const folder = folderOf({
      'nx.json': {},
      'tools/generator/project.json': '{ <%= name %> }',
      'apps/api/project.json': projectWith('@nx/webpack:webpack', 'apps/api/tsconfig.app.json'),
      'apps/web/project.json': projectWith('@nx/angular:application', 'apps/web/tsconfig.app.json'),
      'apps/web/tsconfig.app.json': { files: ['src/main.ts'] },
      'apps/web/src/main.ts': MAIN,
      'apps/web/src/list.html': LIST,
    });
    expect((await run('audit', folder)).out[0]).toMatch(/^apps\/web\/src\/list.html:1 /);
    expect((await run('audit', join(folder, 'apps/web'))).out[0]).toMatch(/^src\/list.html:1 /);
  });

  it.each([
    ['no app', {}, [], 'No angular.json or project.json'],
    ['an app only further down', { 'web/angular.json': {} }, [], 'Try the folder web.'],
    ['several apps', two, [], 'pick one with --project: shop, admin'],
    ['an unknown project', two, ['--project', 'x'], 'No app is named "x". There is: shop, admin.'],
    ['a missing tsconfig', two, ['--project', 'admin'], 'none.json cannot be read'],
    ['a missing --tsconfig', APP, ['--tsconfig', 'none.json'], 'There is no none.json.'],
    ['a broken angular.json', { 'angular.json': '{ "projects": ' }, [], 'angular.json cannot be read'],
    ['no source', WORKSPACE, [], 'names no source file'],
    ['an unknown option', APP, ['--fix'], "Unknown option '--fix'. See --help."],
    ['an option with no value', APP, ['--ignore'], 'argument missing'],
    ['two ways to name it', APP, ['--project', 'app', '--tsconfig', 'tsconfig.app.json'], 'not both'],
    ['a second folder', APP, ['other'], 'one too many'],
  ])('is not audited with %s', async (_, files, args, message) => {
    expect(await runOn(files, ...args)).toMatchObject({ exit: 2, out: [], error: [expect.stringContaining(message)] });
  });

  it.each([[[]], [['adit']], [['audit', '/no/such/folder']]])('is not audited by %j', async (args) => {
    expect(await run(...args)).toMatchObject({ exit: 2, out: [] });
  });

  it('cannot be read without the compilers', async () => {
    await expect(findCompilers([])).rejects.toThrow('It needs typescript, and @angular/compiler 19 or later.');
  });
});

describe('a fault in the source', () => {
  const links = `export const links = ['/a/x', '/b'].map(() => [inject(Router).parseUrl('/a/x'), inject(Router).parseUrl('/b')]);`;
  const main = mainOf(`import { children } from './children'; const routes = [{ path: 'a', children }]; ${links}`);

  it.each([
    [
      'a file that does not parse',
      { 'src/children.ts': `export const children = [{ path: 'y' }, { path: ` },
      'src/children.ts:1  not read  This file does not parse',
      2,
    ],
    ['a missing import', {}, "src/main.ts:1  not read  The import './children' was not found.", 2],
    [
      'an import cycle',
      {
        'src/children.ts': `import { more } from './more'; export const children = [...more];`,
        'src/more.ts': `import { children } from './children'; export const more = [...children];`,
      },
      'depends on itself',
      1,
    ],
    [
      'a table that loads itself',
      {
        'src/children.ts': `export const children = [{ path: '', loadChildren: () => import('./children').then((m) => m.children) }];`,
      },
      'leads back to its own table',
      1,
    ],
  ])('such as %s gives a message, and the rest is audited', async (_, files, message, code) => {
    const { exit, out, error } = await runOn({ ...WORKSPACE, 'src/main.ts': main, ...files });
    expect(error[0]).toContain(message);
    expect(out).toEqual([
      expect.stringContaining('dead-link  /b '),
      expect.stringContaining('1 checked, 1 not checkable. 1 error.'),
    ]);
    expect(exit).toBe(code);
  });

  it.each([
    [
      { 'src/list.html': '<p>\n</div><a routerLink="/x"></a>' },
      'src/list.html:2  not read  This template does not parse',
    ],
    [
      { 'src/main.ts': MAIN.replace('list.html', 'gone.html') },
      'src/main.ts:4  not read  The template ./gone.html was not found.',
    ],
    [{ 'src/main.ts': `inject(Router).parseUrl('/x');` }, 'tsconfig.app.json:1  not read  No routes were found'],
  ])('in %j gives a message, and is no pass', async (files, message) => {
    expect(await runOn({ ...APP, ...files })).toMatchObject({
      exit: 2,
      error: [expect.stringContaining(message), INCOMPLETE],
    });
  });

  it.each([
    ['const routes = [{ path: "a", component: Page, data: { Gone } }];', '', 0],
    ['const routes = [{ path: "a", component: Page }];', 'importProvidersFrom(Gone.forRoot())', 0],
    ['const routes = [{ path: "a", component: Page }]; inject(Router).parseUrl("/b");', 'importProvidersFrom(Gone)', 2],
    ['const routes = [{ path: "a", component: Gone }];', '', 2],
    ['const routes = [{ path: "a", loadComponent: () => import("./gone") }];', '', 2],
    ['const routes = [{ path: "a", loadChildren: () => import("./gone").then((m) => m.routes) }];', '', 2],
    ['const routes = [{ path: Gone.path, component: Page }];', '', 2],
    ['const routes = [toRoute(Gone, { component: Page })];', '', 2],
    ['import { routes } from "some-package";', '', 2],
  ])('with a missing import, %s %s exits with %i', async (code, providers, exit) => {
    const main = mainOf(`import { Gone } from './gone'; ${code}`, providers);
    expect(await runOn({ ...WORKSPACE, 'src/main.ts': main })).toMatchObject({ exit });
  });
});

describe('under TypeScript 7', () => {
  const installed = (name, version) => ({
    [`node_modules/${name}/package.json`]: { name, version },
    [`node_modules/${name}/index.js`]: '',
  });

  it('names the cause and the fix', async () => {
    const folder = folderOf({ ...installed('typescript', '7.1.2'), ...installed('@angular/compiler', '22.0.0') });
    await expect(findCompilers([folder])).rejects.toThrow(/TypeScript 7 has no compiler API.*@typescript\/typescript6/);
  });
});
