import { HostTree } from '@angular-devkit/schematics';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { compilers, projectOf } from '../audit/fixtures/apps';
import { App, componentOf, ROUTES } from '../migration/fixtures/apps';
import { migrate, ngAdd, write } from './index';

jest.mock('../analysis/workspace/find-compilers', () => ({ findCompilers: async () => compilers }));

const FILES = ['src/main.ts', 'src/app.routes.ts', 'src/shop/a.page.ts'];

/** Runs a rule on a tree with the files that it may change, as the CLI does from some folder of the app. */
async function run(rule, app: App, from = '.', tree = new HostTree()) {
  jest.spyOn(process, 'cwd').mockReturnValue(join(app.folder, from));
  for (const name of FILES) if (!tree.exists(name)) tree.create(name, app.read(name));
  const logged: string[] = [];
  const tasks = [];
  const log = (text) => logged.push(`${text}\n`);
  await rule(tree, { logger: { info: log, warn: log }, addTask: (task) => tasks.push(task.toConfiguration().options) });
  const runTasks = () => {
    for (const { kind, path, content } of tree.actions)
      if (kind === 'c' && !FILES.includes(path.slice(1))) app.write({ [path]: content });
    for (const { options } of tasks) write(options)();
    return app;
  };
  return { tree, runTasks, logged: logged.join('') };
}

const appOf = (files = {}) =>
  new App({ 'src/shop/a.page.ts': componentOf('<a routerLink="/"></a>\n<a routerLink="x"></a>'), ...files });

describe('ng-add', () => {
  const mainOf = (code) => ({ 'src/main.ts': `import { provideRouter } from '@angular/router';\n${code}\n` });

  it('adds the provider, and prints the next two commands', async () => {
    const { runTasks, logged } = await run(ngAdd(), appOf(mainOf('export const providers = [provideRouter([])];')));
    expect(runTasks().read('src/main.ts')).toContain('[provideRouter([]), provideTypedUrls()]');
    expect(logged).toMatch(
      /^UPDATE src.main.ts[^]*For an app[^]*npx url-ast-angular audit[^]*ng generate url-ast-angular:migrate/,
    );
  });

  it('says what to add where it finds no router, or several apps', async () => {
    expect((await run(ngAdd(), appOf(mainOf('')))).logged).toContain('Add provideTypedUrls()');
    const app = appOf({ 'angular.json': { projects: { a: projectOf(), b: projectOf() } } });
    expect((await run(ngAdd(), app)).logged).toContain(
      'was not added. There are several apps, so pick one with --project',
    );
    await expect(run(ngAdd({ project: 'c' }), app)).rejects.toThrow('No app is named "c"');
  });
});

describe('migrate', () => {
  it('puts only a new file into the tree, lists the others, and says what it left', async () => {
    const app = appOf();
    const { tree, runTasks, logged } = await run(migrate({}), app);
    expect(tree.readText('src/app.urls.ts')).toContain("export const home = typedUrl('/');");
    expect([tree.readText('src/app.routes.ts'), app.read('src/app.routes.ts')]).toEqual([ROUTES, ROUTES]);
    expect(logged.split('\n').filter(Boolean)).toEqual([
      'Moved 6 of 6 routes and 1 of 2 links.',
      '1 link left, as it is relative. Use injectLink, or spell the whole path and migrate again:',
      '  src/shop/a.page.ts:9',
      'UPDATE src/app.routes.ts',
      'UPDATE src/shop/a.page.ts',
    ]);
    expect(runTasks().read('src/app.routes.ts')).toContain('toRoute(home');
  });

  it('changes no file if it cannot write one', async () => {
    const app = appOf();
    const { runTasks } = await run(migrate({}), app);
    app.write({ 'src/shop/a.page.ts': '// Saved meanwhile.' });
    expect(runTasks).toThrow(/No file was changed.*a.page.ts has changed/);
    expect([app.read('src/app.routes.ts'), existsSync(join(app.folder, 'src/app.urls.ts'))]).toEqual([ROUTES, false]);
  });

  it('says what the provider brings, where it adds it', async () => {
    const main =
      "import { provideRouter } from '@angular/router'; import { routes } from './app.routes'; [provideRouter(routes)];";
    expect((await run(migrate({}), appOf({ 'src/main.ts': main }))).logged).toContain('provideTypedUrls() was added');
  });

  it('keeps a byte order mark', async () => {
    const { runTasks } = await run(migrate({}), appOf({ 'src/app.routes.ts': `\uFEFF${ROUTES}` }));
    expect(runTasks().read('src/app.routes.ts')).toMatch(/^\uFEFFimport [^]*toRoute\(home/);
  });

  it.each([
    ['.', 'src/shop/'],
    ['src', './shop'],
    ['src/shop', 'src/shop'],
  ])('from %s, takes the path %s', async (from, path) => {
    const { logged } = await run(migrate({ path }), appOf(), from);
    expect(logged).toContain('Moved 0 of 0 routes and 1 of 2 links.');
  });

  it.each([
    [{ project: 'shop' }, {}, 'No app is named "shop". There is: app.'],
    [{ path: 'src/shops' }, {}, '--path: the workspace has no src/shops.'],
    [{ path: '..' }, {}, '--path: the workspace has no ...'],
    [{ urlsFile: 'src/urls' }, {}, '--urls-file: src/urls is no .ts file in the workspace.'],
    [{ urlsFile: 'src/shop/a.page.ts' }, {}, 'src/shop/a.page.ts brings components or routes with it.'],
    [{}, { 'src/b.page.ts': 'const a = {' }, 'src/b.page.ts does not parse.'],
    [{}, { 'src/main.ts': '' }, 'No routes were found in'],
    [
      {},
      {
        'src/main.ts': "import '../libs/shell';",
        'libs/shell.ts':
          "import { provideRouter } from '@angular/router'; export const all = [provideRouter([{ path: 'a' }])];",
      },
      'The routes are in a library',
    ],
  ])('fails over %j %j', async (options, files, message) => {
    await expect(run(migrate(options), appOf(files))).rejects.toThrow(message);
  });

  it('does not overwrite what an earlier schematic of the same run has changed', async () => {
    const tree = new HostTree();
    tree.create('src/app.routes.ts', `${ROUTES}// More.`);
    await expect(run(migrate({}), appOf(), '.', tree)).rejects.toThrow('src/app.routes.ts has changed');
  });
});
