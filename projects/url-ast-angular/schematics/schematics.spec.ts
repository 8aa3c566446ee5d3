import { HostTree } from '@angular-devkit/schematics';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { compilers, projectOf } from '../audit/fixtures/apps';
import { App, componentOf, ROUTES } from '../migration/fixtures/apps';
import { migrate, ngAdd } from './index';

jest.mock('../analysis/workspace/find-compilers', () => ({ findCompilers: async () => compilers }));

const FILES = ['src/main.ts', 'src/app.routes.ts', 'src/shop/a.page.ts'];

/** Runs a rule on a tree with the files that it may change, as the CLI does from some folder of the app. */
async function run(rule, app: App, from = '.', tree = new HostTree()) {
  jest.spyOn(process, 'cwd').mockReturnValue(join(app.folder, from));
  for (const name of FILES) if (!tree.exists(name)) tree.create(name, app.read(name));
  const logged: string[] = [];
  await rule(tree, { logger: { info: (text) => logged.push(text), warn: (text) => logged.push(text) } });
  return { read: (name: string) => tree.read(name)?.toString(), logged: logged.join('') };
}

const appOf = (files = {}) =>
  new App({ 'src/shop/a.page.ts': componentOf('<a routerLink="/"></a>\n<a routerLink="x"></a>'), ...files });

describe('ng-add', () => {
  const mainOf = (code) => ({ 'src/main.ts': `import { provideRouter } from '@angular/router';\n${code}\n` });

  it('adds the provider, and prints the next two commands', async () => {
    const { read, logged } = await run(ngAdd(), appOf(mainOf('export const providers = [provideRouter([])];')));
    expect(read('src/main.ts')).toContain('[provideRouter([]), provideTypedUrls()]');
    expect(logged).toMatch(/^For an app[^]*npx url-ast-angular audit[^]*ng generate url-ast-angular:migrate/);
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
  it('changes the tree and not the disk, and says what it left', async () => {
    const app = appOf();
    const { read, logged } = await run(migrate({}), app);
    expect(read('src/app.urls.ts')).toContain("export const home = typedUrl('/');");
    expect(existsSync(join(app.folder, 'src/app.urls.ts'))).toBe(false);
    expect(logged).toBe(
      'Moved 6 of 6 routes and 1 of 2 links.\n\n1 link left, as it is relative:\n  src/shop/a.page.ts:9\n',
    );
  });

  it('keeps a byte order mark', async () => {
    const { read } = await run(migrate({}), appOf({ 'src/app.routes.ts': `\uFEFF${ROUTES}` }));
    expect(read('src/app.routes.ts')).toMatch(/^\uFEFFimport [^]*toRoute\(home/);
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
  ])('fails over %j %j', async (options, files, message) => {
    await expect(run(migrate(options), appOf(files))).rejects.toThrow(message);
  });

  it('does not overwrite what an earlier schematic of the same run has changed', async () => {
    const tree = new HostTree();
    tree.create('src/app.routes.ts', `${ROUTES}// More.`);
    await expect(run(migrate({}), appOf(), '.', tree)).rejects.toThrow('src/app.routes.ts has changed');
  });
});
