import { auditCode, auditFiles, foundIn, mainOf, outcomeOf, pathsOf, projectOf } from './fixtures/apps';

const linkTo = (url) => `export const guard = () => inject(Router).parseUrl('${url}');`;
const ofUrl = (routes, url, before = '') => outcomeOf(auditCode(`${before} const routes = ${routes}; ${linkTo(url)}`));

describe('the routes', () => {
  it.each([
    `() => import('./admin').then((m) => m.routes)`,
    `() => import('./admin').then(({ routes }) => { return routes; })`,
    `() => import('./admin').then(function (m) { return m['routes']; }).catch(report)`,
    `async () => (await import('./admin')).routes`,
    `async () => { const { routes } = await import('./admin'); return routes; }`,
    `() => import('./admin')`,
    `() => import('./admin.js').then((m) => m.default)`,
    `() => import('@app/admin').then((m) => m.AdminModule)`,
    `() => import('./index').then((m) => m.renamed)`,
    `() => eager`,
    `() => of(eager)`,
    `() => Promise.resolve(all.AdminModule)`,
    `load`,
  ])('are loaded by %s', (load) => {
    const report = auditFiles({
      'tsconfig.app.json': { files: ['src/main.ts'], compilerOptions: { paths: { '@app/*': ['./src/*'] } } },
      'src/main.ts': mainOf(`import { routes as eager } from './admin'; import * as all from './admin';
        function load() { return import('./admin'); }
        const routes = [{ path: 'admin', loadChildren: ${load} }];`),
      'src/index.ts': `export { routes as renamed } from './admin';`,
      'src/admin.ts': `export const routes = [{ path: 'users/:id', children: [] }]; export default routes;
        @NgModule({ imports: [RouterModule.forChild(routes)] }) class Routing {}
        @NgModule({ imports: [Routing] }) export class AdminModule {}`,
    });
    expect(pathsOf(report)).toEqual(['/admin', '/admin/users/:id']);
  });

  it('come in the order in which modules are imported, each module once', () => {
    const report = auditFiles({
      'src/main.ts': `import { FormsModule } from '@angular/forms';
        const table = (path) => [{ path, children: [] }];
        @NgModule({ imports: [RouterModule.forChild(table('a'))] }) class A {}
        @NgModule({ imports: [A, RouterModule.forRoot(table('b'))] }) class B {}
        @NgModule({ providers: [{ provide: ROUTES, multi: true, useFactory: () => table('c') }] })
        class C { static forRoot() { return { ngModule: C, providers: [RouterModule.forChild(table('d')).providers] }; } }
        @NgModule({ imports: [RouterModule.forChild(table('unused'))] }) class Unused {}
        @NgModule({ imports: [FormsModule, B, A, C.forRoot()] }) class AppModule {}
        platformBrowser().bootstrapModule(AppModule);`,
    });
    expect(pathsOf(report)).toEqual(['/a', '/b', '/c', '/d']);
  });

  it.each([
    `export const config = { providers: [provideRouter([{ path: 'a', children: [] }, { path: 'b', children: [] }])] };`,
    `@NgModule({ imports: [RouterModule.forChild([{ path: 'a', children: [] }])] }) class A {}
     @NgModule({ imports: [RouterModule.forRoot([{ path: 'b', children: [] }])] }) class B {}
     @NgModule({ imports: [A, B] }) class AppModule {}`,
  ])('are found where nothing starts the app', (code) => {
    expect(pathsOf(auditFiles({ 'src/config.ts': code }))).toEqual(['/a', '/b']);
  });

  it('have an entry for each mount, with its line', () => {
    const { routes } =
      auditCode(`const shared = [{ path: ':id', component: Page }, { path: '', redirectTo: '1', pathMatch: 'full' }];
      const routes = [{ path: 'a', children: shared }, { path: 'b', children: [...shared] }];`);
    expect(routes.map(({ path, line }) => `${path} ${line}`)).toEqual([
      '/a 2',
      '/a/:id 1',
      '/a 1',
      '/b 2',
      '/b/:id 1',
      '/b 1',
    ]);
  });

  it('are made by functions, maps and loops, and objects that only look like routes are none', () => {
    const report = auditCode(`const tabs = [{ path: 'a', component: Page }, { path: 'b' }];
      const crud = (path) => ({ path, children: [{ path: 'new', component: Page }] });
      const routes = [crud('c'), ...['d', 'e'].map((path) => ({ path, component: Page }))].concat({ path: 'f', component: Page });
      for (const name of ['g', 'h']) routes.push({ path: name, component: Page });
      if (flag) routes[0].children.push({ path: 'old', component: Page });`);
    expect(pathsOf(report)).toEqual(['/c', '/c/new', '/c/old', '/d', '/e', '/f', '/g', '/h']);
  });

  it('stop where a table leads back to itself, however many ways it does', () => {
    const entries = [...'abcdefghij'].map((path) => `{ path: '${path}', loadChildren: () => tree() }`);
    const paths = pathsOf(auditCode(`function tree() { return [${entries}]; } const routes = tree();`));
    expect(paths).toEqual([...'abcdefghij'].flatMap((path) => [`/${path}`, null]));
  });

  it('may be mapped at every level', () => {
    const report =
      auditCode(`const guarded = (all) => all.map((one) => ({ ...one, children: one.children && guarded(one.children) }));
      const routes = guarded([{ path: 'a', children: [{ path: 'b', children: [{ path: 'c', component: Page }] }] }]);`);
    expect(pathsOf(report)).toEqual(['/a', '/a/b', '/a/b/c']);
  });

  it('have a null path where it is unknown', () => {
    const report = auditCode(
      `const routes = [{ matcher: own, children: [{ path: 'a', component: Page }] }, { path: name }, ...more];`,
    );
    expect(pathsOf(report)).toEqual([null, null, null, null]);
  });
});

describe('a link', () => {
  const a = `{ path: 'a', component: Page }`;
  const b = `{ path: 'b', component: Page }`;
  const lost = `{ path: '**', component: NotFound }`;

  it.each([
    ['a flag', `[${a}, ...(IS_ON ? [${b}] : [])]`, 'const IS_ON = false;'],
    ['an &&', `[${a}, IS_ON && ${b}].filter(Boolean)`, 'const IS_ON = false;'],
    ['a filter', `[${a}, { ...${b}, isOn: false }].filter((route) => route.isOn)`, ''],
    ['a second table', 'table', `let table = [${a}, ${lost}]; if (flag) table = [${b}];`],
    ['a canMatch', `[{ path: '', canMatch: [isAdmin], children: [${a}, ${lost}] }, ${b}]`, ''],
    ['resetConfig', `[${a}, ${lost}]`, `const add = (router: Router) => router.resetConfig([${b}, ...router.config]);`],
  ])('to a route behind %s is checked', (_, routes, before) => {
    expect(ofUrl(routes, '/b', before)).toBe('checked');
    expect(ofUrl(routes, '/c', before)).toBe('/c');
  });

  it.each([
    ['a matcher', `[{ matcher: own, component: Page }]`, ''],
    ['an unknown path', `[{ path: config.path, component: Page }]`, ''],
    ['an unknown spread', `[...plugins(), ${lost}]`, ''],
    ['unknown children', `[{ path: 'b', children: plugins() }]`, ''],
    ["a package's children", `[{ path: 'b', loadChildren: () => import('remote').then((m) => m.routes) }]`, ''],
    ['a route that is partly unknown', `[{ ...remote(), path: 'b' }]`, ''],
    ['a "**" with canMatch', `[{ path: '**', canMatch: [isArticle], component: Page }]`, ''],
    ['a guard with no page', `[{ path: 'b', canMatch: [toNewUrl], children: [] }]`, ''],
    ['a "**" that computes its redirect', `[{ path: '**', redirectTo: ({ url }) => '/a/' + url[1].path }, ${a}]`, ''],
    ['a destructured config', `[${a}]`, `const add = (r: Router) => { const { config } = r; config.push(plugin); };`],
    ['a changed routeConfig', `[${a}]`, `const add = (route) => route.routeConfig.children.push(plugin);`],
    [
      'a table that a method changes',
      'table',
      `const table = [${a}]; class Plugins { static fill(to) { to.push(x); } } Plugins.fill(table);`,
    ],
    ['a changed config', `[${a}]`, `const add = (router: Router) => router.config.unshift(plugin);`],
    [
      'a config that is changed by another name',
      `[${a}]`,
      `const add = (r: Router) => { const all = r.config; all.find(isB).children.push(x); };`,
    ],
    [
      'a table that a function changes',
      'table',
      `const table = [${a}]; function add(to) { to.push(plugin); } add(table);`,
    ],
    [
      'paths that a loop changes',
      'table',
      `const table = [${a}]; table.forEach((route) => (route.path = 'b/' + route.path));`,
    ],
  ])('that only %s might serve is not checkable', (_, routes, before) => {
    const { unchecked } = auditCode(`${before} const routes = ${routes}; ${linkTo('/b/c')}`);
    expect(unchecked).toContainEqual(
      expect.objectContaining({ message: expect.stringContaining('a route may serve /b/c') }),
    );
  });

  it('is not checkable where providers come from a file that is missing', () => {
    const code = `import { provideAdmin } from './gone'; const routes = [${a}]; ${linkTo('/b')}`;
    expect(outcomeOf(auditFiles({ 'src/main.ts': mainOf(code, 'provideAdmin()') }))).toBe('not checkable');
  });

  it('is still dead where the app only adds a guard to each route', () => {
    expect(
      ofUrl(`[${a}]`, '/b', 'const guardAll = (r: Router) => r.config.forEach((route) => (route.canActivate = [x]));'),
    ).toBe('/b');
  });

  it('is dead where what could not be read cannot be reached', () => {
    expect(ofUrl(`[{ path: 'a', children: plugins() }]`, '/b')).toBe('/b');
    expect(ofUrl(`[${lost}, { matcher: own, component: Page }]`, '/b')).toBe('/b');
  });

  it('to the root is dead where only the not-found page takes it', () => {
    expect(ofUrl(`[${a}, ${lost}]`, '/')).toBe('/');
    expect(ofUrl(`[${a}, { path: '**', component: Page }]`, '/')).toBe('checked');
    expect(ofUrl(`[${a}, { path: '**', redirectTo: 'a' }]`, '/')).toBe('checked');
  });

  it('is checked where a known route serves it after a matcher', () => {
    expect(ofUrl(`[{ matcher: own, component: Page }, ${b}]`, '/b')).toBe('checked');
  });

  it.each([
    [`[${a}, ${lost}]`, '/wiki', 'checked'],
    [`[${a}, ${lost}]`, '/wiki/b', '/wiki/b'],
    [`[${lost}]`, '/wiki/b', '/wiki/b'],
    [`[{ path: '**', component: Page }]`, '/wiki/b/c', 'checked'],
    [`[{ path: '**', redirectTo: '/' }]`, '/wiki/b', 'checked'],
    [`[${a}, { path: '**', redirectTo: 'a' }]`, '/wiki/b', '/wiki/b'],
  ])('below the children %s, as %s, gives %s', (children, url, outcome) => {
    expect(ofUrl(`[{ path: 'wiki', children: ${children} }]`, url)).toBe(outcome);
  });

  it.each([
    ['{ extra }', 'extra', (table) => `export const extra = ${table};`],
    ['extra', 'extra', (table) => `export default ${table};`],
    ['{ extra }', 'extra()', (table) => `export function extra() { return ${table}; }`],
  ])('is served by the routes of any build, imported as %s and used as %s', (imported, used, fileOf) => {
    const fileReplacements = [{ replace: 'src/extra.ts', with: 'src/extra.dev.ts' }];
    const report = auditFiles({
      'angular.json': { projects: { app: projectOf({ fileReplacements }) } },
      'src/main.ts': mainOf(`import ${imported} from './extra'; const routes = [...${used}];
        ${linkTo('/debug')} const other = () => inject(Router).parseUrl('/debgu');`),
      'src/extra.ts': fileOf('[]'),
      'src/extra.dev.ts': fileOf(`[{ path: 'debug', children: [] }]`),
    });
    expect(outcomeOf(report)).toBe('/debgu');
  });

  it('is left out in a part of a shared library that the app does not use', () => {
    const report = auditFiles({
      'src/main.ts': mainOf(`import { used } from '../lib'; const routes = [${a}];`),
      'lib/index.ts': `export * from './used'; export * from './other';`,
      'lib/used.ts': `export const used = () => inject(Router).parseUrl('/b');`,
      'lib/other.ts': linkTo('/of-another-app'),
      'src/page.spec.ts': linkTo('/of-a-test'),
    });
    expect(outcomeOf(report)).toBe('/b');
  });
});

describe('a redirect', () => {
  const ofRedirect = (redirect, others = '') =>
    outcomeOf(
      auditCode(`const routes = [
        { path: 'shop', children: [${redirect}, { path: 'item/:id', component: Page }, { path: 'list', component: Page }] },
        ${others}{ path: 'home', component: Page }, { path: '**', component: NotFound }];`),
    );

  it.each([
    [`{ path: '', pathMatch: 'full', redirectTo: 'list' }`, 'checked'],
    [`{ path: '', pathMatch: 'full', redirectTo: '/home?a=b' }`, 'checked'],
    [`{ path: '', pathMatch: 'full', redirectTo: 'lsit' }`, '/shop/lsit'],
    [`{ path: '', pathMatch: 'full', redirectTo: 'a' }, { path: 'a', redirectTo: 'list' }`, '/shop/a'],
    [`{ path: '', redirectTo: 'a' }, { path: '', redirectTo: 'b' }`, '/shop/a, /shop/b'],
    [`{ path: 'old', redirectTo: 'home' }`, '/shop/home'],
    [`{ path: 'old', redirectTo: '/list' }`, '/list'],
    [`{ path: 'old', redirectTo: '/404' }`, 'checked'],
    [`{ path: 'old/:id', redirectTo: 'item/:id' }`, 'checked'],
    [`{ path: 'old/:id', redirectTo: '/item/:id' }`, '/item/:id'],
    [`{ path: 'old', redirectTo: 'item' }`, 'not checkable'],
    [`{ path: 'old', redirectTo: () => 'item' }`, 'not checkable'],
    [`{ path: 'old', redirectTo: 'item', pathMatch: 'full' }`, '/shop/item'],
    [`{ path: 'old', redirectTo: ({ queryParams }) => '/shop/item/' + queryParams.id }`, 'checked'],
    [`{ path: 'old', redirectTo: () => (isOn() ? 'list' : 'lsit') }`, '/shop/lsit'],
    [`{ path: 'old', redirectTo: () => inject(Router).parseUrl('/hoem') }`, '/hoem'],
    [`{ path: 'old', redirectTo: () => inject(Start).url }`, 'not checkable'],
    [`{ path: 'a', redirectTo: 'b' }, { path: 'b', redirectTo: 'list' }`, '/shop/b'],
    [`{ path: 'a', redirectTo: '/shop/b' }, { path: 'b', redirectTo: 'list' }`, 'checked'],
    [`{ path: 'a', redirectTo: '/shop/b' }, { path: 'b', redirectTo: '/shop/a' }`, 'not checkable'],
  ])('%s gives %s', (redirect, outcome) => {
    expect(ofRedirect(redirect)).toBe(outcome);
  });

  it('may fail where the router then finds a later route', () => {
    expect(ofRedirect(`{ path: 'old', redirectTo: 'gone' }`, `{ path: 'shop/old', component: Page },`)).toBe('checked');
  });

  it('is reported alone, on its own line, and not with each link that leads to it', () => {
    const { findings } = auditCode(`const routes = [{ path: 'a', redirectTo: '/old' }, { path: 'old',
      redirectTo: '/gone' }]; ${linkTo('/a')}`);
    expect(findings).toMatchObject([{ url: '/gone', line: 2 }]);
  });

  it('does not save a link that it carries to no route', () => {
    const routes = `[{ path: 'old', redirectTo: 'new' }, { path: 'new', children: [{ path: 'a', component: Page }] }]`;
    expect(ofUrl(routes, '/old/a')).toBe('checked');
    expect(ofUrl(routes, '/old/b')).toBe('/old/b');
  });

  it('is one link in a table that is mounted twice', () => {
    const report = auditCode(`const shared = [{ path: '', pathMatch: 'full', redirectTo: 'gone' }];
      const routes = [{ path: 'a', children: shared }, { path: 'b', children: shared }];`);
    expect({ links: report.links.total, found: foundIn(report) }).toEqual({ links: 1, found: ['dead-link /a/gone'] });
  });
});

describe('the order of modules', () => {
  const shop = `@NgModule({ imports: [RouterModule.forChild([{ path: 'shop', component: Page }])] }) class Shop {}
    @Component({ template: '' }) class Page {}
    const last = [{ path: '**', component: Page }];
    @NgModule({}) class Own { static forRoot() { return { ngModule: Own, providers: [{ provide: ROUTES, multi: true, useValue: last }] }; } }
    @NgModule({ imports: [RouterModule.forRoot(last)] }) class Routing {}`;
  const root = (metadata) => `@NgModule(${metadata}) class Root {} platformBrowser().bootstrapModule(Root);`;

  it.each([
    [root('{ imports: [RouterModule.forRoot(last), Shop] }'), ['/shop', '/**']],
    [root('{ imports: [[RouterModule.forRoot(last)], [Shop]] }'), ['/shop', '/**']],
    [root('{ imports: [RouterModule.forRoot(last)], exports: [Shop] }'), ['/shop', '/**']],
    [root('{ imports: [Own.forRoot(), Shop] }'), ['/shop', '/**']],
    [root('{ imports: [Routing, Shop] }'), ['/**', '/shop']],
    [
      'bootstrapApplication(Page, { providers: [importProvidersFrom(RouterModule.forRoot(last), Shop)] });',
      ['/shop', '/**'],
    ],
    ['bootstrapApplication(Page, { providers: [provideRouter(last), importProvidersFrom(Shop)] });', ['/**', '/shop']],
    [
      `@NgModule({ imports: [RouterModule.forChild(last), Shop] }) class Lazy {}
      bootstrapApplication(Page, { providers: [provideRouter([{ path: 'a', loadChildren: () => Lazy }])] });`,
      ['/a', '/a/shop', '/a/**'],
    ],
  ])('is that of Angular in %s', (start, paths) => {
    expect(pathsOf(auditFiles({ 'src/main.ts': `${shop} ${start}` }))).toEqual(paths);
  });
});
