import { projectOf } from '../audit/fixtures/apps';
import { App, componentOf, routesOf } from './fixtures/apps';

function migrateRoutes(table: string, beside = '', files = {}) {
  const app = new App({ 'src/app.routes.ts': routesOf(table, beside), ...files });
  return { app, ...app.migrate() };
}

const declarationsIn = (app: App) =>
  [...app.read('src/app.urls.ts').matchAll(/export const (.+);/g)].map(([, one]) => one);

describe('the file of templates', () => {
  it('mirrors the nesting, through lazy tables, and names each template after its path', () => {
    const lazy = "export default [{ path: '', component: class {} }, { path: ':slug', component: class {} }];";
    const { app } = migrateRoutes(
      `{ path: '', component: Page },
      { path: 'categories/:id', component: Page, children: [{ path: 'boxes/:box/edit', component: Page }] },
      { path: 'editor', loadChildren: () => import('./editor.routes') },
      { path: 'old', redirectTo: '' },
      { path: '**', component: Page },`,
      '',
      { 'src/editor.routes.ts': lazy },
    );
    expect(app.read('src/app.urls.ts')).toBe(`import { typedUrl } from 'url-ast-angular';

export const home = typedUrl('/');

export const category = typedUrl('categories/:id');
export const categoryBoxEdit = category.child('boxes/:box/edit');

export const editorSection = typedUrl('editor');
export const editor = editorSection.child('');
export const editorBySlug = editorSection.child(':slug');
`);
  });

  it('has only names that code and templates can spell', () => {
    const paths = ['new', '404', 'über-uns', '日本', ':lang', 'a', 'a', "it's", 'statuses/:id', 'exports'];
    const { app } = migrateRoutes(paths.map((path) => `{ path: "${path}", loadComponent: load },`).join('\n'));
    expect(declarationsIn(app)).toEqual([
      "newPage = typedUrl('new')",
      "page404 = typedUrl('404')",
      "uberUns = typedUrl('über-uns')",
      "page = typedUrl('日本')",
      "lang = typedUrl(':lang')",
      "a = typedUrl('a')",
      "aPage = typedUrl('a')",
      "itS = typedUrl('it\\'s')",
      "status = typedUrl('statuses/:id')",
      "exportsPage = typedUrl('exports')",
    ]);
  });

  it('is not written if nothing is moved', () => {
    expect(migrateRoutes("{ path: ':a.b', component: Page }").changed).toEqual([]);
  });
});

describe('a route', () => {
  it.each([
    ['in a constant', 'one', "const one: Route = { path: 'a', component: Page };"],
    ['behind a flag', "...(Math.random() ? [{ path: 'a', component: Page }] : [])", ''],
    ['that a function gives', '...table()', "function table(): Routes { return [{ path: 'a', component: Page }]; }"],
    ['that is pushed', '...more', "const more: Routes = []; more.push({ path: 'a', component: Page });"],
    ['with a spread', "{ path: 'a', ...common }", 'const common = { component: Page };'],
    ['with a cast', "{ path: 'a', component: Page } as Route", ''],
    ['whose children are unknown', "{ path: 'a', loadChildren: () => import('a-package') }", ''],
    [
      'beside a flag named canActivate',
      "{ path: 'a', component: Page }",
      'const may = (user: { canActivate: boolean }) => user.canActivate;',
    ],
    ['in an outlet', "{ path: 'a', outlet: 'side', component: Page }", ''],
    ['whose path is in an enum', '{ path: Paths.A, component: Page }', "export enum Paths { A = 'a' }"],
    ['whose path is static', '{ path: Paths.a, component: Page }', "export class Paths { static a = 'a' }"],
  ])('%s is moved', (_, table, beside) => {
    const { app, moved, reasons } = migrateRoutes(table, beside);
    expect({ moved, reasons }).toEqual({ moved: { route: 1, link: 0 }, reasons: [] });
    expect(app.read('src/app.routes.ts')).toContain('toRoute(a, { ');
  });

  const page = "{ path: 'a', component: Page }";
  it.each([
    ['pathMisread', "{ path: ':a.b', component: Page }", ''],
    ['pathMisread', "{ path: ':id.int', component: Page }", ''],
    ['pathMisread', "{ path: '[x]', component: Page }", ''],
    ['pathMisread', "{ path: ':~x', component: Page }", ''],
    ['pathMisread', "{ path: 'a?b', component: Page }", ''],
    ['pathMisread', "{ path: 'a#b', component: Page }", ''],
    ['pathMisread', "{ path: 'a/', component: Page }", ''],
    ['pathMisread', "{ path: ':id/:id', component: Page }", ''],
    ['pathTranslated', '{ path: $localize`about`, component: Page }', ''],
    ['pathUnknown', '{ path: location.host, component: Page }', ''],
    ['pathUnknown', "{ path: Math.random() ? 'a' : 'b', component: Page }", ''],
    ['pathUnknown', `{ matcher: () => null, children: [${page}] }`, ''],
    ['routeComputed', "pageAt('a')", 'const pageAt = (path: string) => ({ path, component: Page });'],
    ['routeComputed', "{ path: 'a', ...unknown() }", ''],
    ['routeComputed', "{ ...base, path: 'b' }", `const base = ${page};`],
    ['routeHasOwnMembers', "{ path: 'a', component: Page, icon: 'x' } as Route", ''],
    ['tableUsed', '...table', `const table: Routes = [${page}]; export const menu = table.map(({ path }) => path);`],
    ['tableTyped', '...table', `const table: MenuRoute[] = [${page}];`],
    ['tableUsed', '...table', `const table = [${page}]; type Path = (typeof table)[number]['path'];`],
    ['routeComputed', '{ path: A, component: Page }', "const A = 'a', B = 'b';"],
    ['routeComputed', '{ path: Paths.a, component: Page }', "class Paths { static a = 'a' }"],
    ['guardsRead', page, 'export const isLocked = (route: Route) => route.canActivate?.length;'],
    ['configChanged', page, 'export const translate = (router) => router.resetConfig(translated(router.config));'],
  ])('is left for %s: %s %s', (reason, table, beside) => {
    const { reasons, changed } = migrateRoutes(table, beside);
    expect({ reasons, changed }).toEqual({ reasons: [reason], changed: [] });
  });

  it('is left, with those below it, if its parent has a parameter of the same name', () => {
    const { moved, reasons } = migrateRoutes(`{ path: ':id', children: [{ path: 'x/:id', children: [${page}] }] }`);
    expect({ moved: moved.route, reasons }).toEqual({ moved: 1, reasons: ['pathMisread', 'pathMisread'] });
  });

  it.each([
    ['.then((m) => m.lazy)', []],
    ['.then(({ lazy }) => lazy).catch(() => [])', []],
    ['.then((m) => m.lazy.map((route) => ({ ...route })))', ['tableUsed', 'routeComputed']],
    ['.then(({ lazy: table }) => table.map((route) => ({ ...route })))', ['tableUsed', 'routeComputed']],
  ])('is followed through import()%s', (then, reasons) => {
    const load = (end: string) => `loadChildren: () => import('./lazy')${end}`;
    const first = reasons.length > 0 ? `{ path: 'x/:id', ${load('.then((m) => m.lazy)')} },` : '';
    const files = { 'src/lazy.ts': `export const lazy = [${page}];` };
    expect(migrateRoutes(`${first} { path: 'y', ${load(then)} }`, '', files).reasons).toEqual(reasons);
  });

  it.each([
    ['x/:id', []],
    ['settings', ['mountedTwice']],
  ])('that another app mounts below %s', (path, reasons) => {
    const imports = "import { provideRouter } from '@angular/router'; import { shared } from '../src/shared';";
    const app = new App({
      'angular.json': { projects: { app: projectOf(), other: projectOf({ tsConfig: 'other/tsconfig.json' }) } },
      'src/app.routes.ts': routesOf("{ path: 'x/:id', children: shared }", "import { shared } from './shared';"),
      'src/shared.ts': `export const shared = [${page}];`,
      'other/tsconfig.json': { files: ['main.ts'] },
      'other/main.ts': `${imports} provideRouter([{ path: '${path}', children: shared }]);`,
    });
    expect(app.migrate({ project: 'app' }).reasons).toEqual(reasons);
  });

  describe('that a spec uses', () => {
    const reasonsWith = (parent: string, spec: string) =>
      migrateRoutes(`{ path: '${parent}', loadChildren: () => import('./lazy').then((m) => m.LazyModule) }`, '', {
        'src/lazy.ts': `import { NgModule } from '@angular/core'; import { RouterModule } from '@angular/router';
          export const lazy = [${page}];
          @NgModule({ imports: [RouterModule.forChild(lazy)] }) export class LazyModule {}`,
        'src/lazy.spec.ts': `import { provideRouter } from '@angular/router'; import { lazy, LazyModule } from './lazy'; ${spec}`,
      }).reasons;

    it.each([
      ['x', 'configure({ providers: [provideRouter(lazy)] })', []],
      ['x/:id', 'configure({ providers: [provideRouter(lazy)] })', ['mountedBySpec']],
      ['x/:id', 'configure({ imports: [LazyModule] })', ['mountedBySpec']],
      ['x/:id', "provideRouter([{ path: 'x/:id', children: lazy }])", []],
      [
        'x/:id',
        "configure({ providers: [provideRouter([{ path: '', loadChildren: () => import('./lazy').then((m) => m.lazy) }])] })",
        ['mountedBySpec'],
      ],
      ['x', 'expect(router.config[0].canMatch).toEqual([auth])', ['guardsRead', 'guardsRead']],
      ['x', 'expect(guard.canActivate).toHaveBeenCalled()', []],
      ['x', 'expect(lazy).toEqual([])', ['tableUsed']],
    ])('below %s, by %s', (parent, spec, reasons) => {
      expect(reasonsWith(parent, spec)).toEqual(reasons);
    });
  });
});

it('names a link to a redirect after its section, or as home', () => {
  const first = (path: string) => `{ path: '', pathMatch: 'full', redirectTo: '${path}' }`;
  const docs = `{ path: 'docs', children: [{ path: '', children: [${first('a')}, { path: 'a', component: Page }] }] }`;
  const files = { 'src/a.page.ts': componentOf('<a routerLink="/"></a> <a routerLink="/docs"></a>') };
  const { app } = migrateRoutes(`{ path: '', component: Page, children: [${first('docs')}, ${docs}] }`, '', files);
  expect(app.read('src/a.page.ts')).toContain('urls = { home, docs }');
  expect(declarationsIn(app)).toContain("docsRoutes = docs.child('')");
});

it('gives the line of a cause as it is afterwards', () => {
  const beside = "const table = [{ path: 'b', component: Page }];\nlog(table);";
  const { app, left } = migrateRoutes("{ path: 'a', component: Page }, ...table", beside);
  expect(app.read('src/app.routes.ts').split('\n')[left[0].cause.line - 1]).toBe('log(table);');
});
