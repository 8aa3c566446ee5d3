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
    const paths = ['new', '404', 'über-uns', '日本', ':lang', 'a', 'a', "it's"];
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
    ['tableUsed', '...table', `const table: MenuRoute[] = [${page}];`],
    ['tableUsed', '...table', `const table = [${page}]; type Path = (typeof table)[number]['path'];`],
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

  it('is left, with the links to it, if its table is mounted twice', () => {
    const { moved, reasons } = migrateRoutes(
      "{ path: 'x', children: shared }, { path: 'y', children: shared }",
      `const shared = [${page}];`,
      { 'src/a.page.ts': componentOf('<a routerLink="/x/a"></a>') },
    );
    expect({ moved, reasons }).toEqual({ moved: { route: 2, link: 0 }, reasons: ['mountedTwice', 'mountedTwice'] });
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
      ['x', 'expect(lazy).toEqual([])', ['tableUsed']],
    ])('below %s, by %s', (parent, spec, reasons) => {
      expect(reasonsWith(parent, spec)).toEqual(reasons);
    });
  });
});
