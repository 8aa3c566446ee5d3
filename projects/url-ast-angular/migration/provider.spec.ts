import { App, routesOf } from './fixtures/apps';

const IMPORTS = `import { importProvidersFrom, NgModule } from '@angular/core';
import { provideRouter, RouterModule } from '@angular/router';
import { routes } from './app.routes';
`;
const appOf = (code, files = {}) => new App({ 'src/main.ts': `${IMPORTS}\n${code}\n`, ...files });

it.each([
  ['const all = [a, provideRouter(routes), b];', '[a, provideRouter(routes), provideTypedUrls(), b]'],
  [
    'const all = [\n  provideRouter(routes), // Why.\n  b,\n];',
    '  provideRouter(routes), // Why.\n  provideTypedUrls(),\n  b,',
  ],
  ['const all = [\n  a,\n  provideRouter(routes)\n];', '  provideRouter(routes),\n  provideTypedUrls()\n]'],
  ['const all = [a ? provideRouter(routes) : provideRouter([])];', 'provideRouter([]), provideTypedUrls()]'],
  ['const all = [importProvidersFrom(A, RouterModule.forRoot(routes))];', 'forRoot(routes)), provideTypedUrls()]'],
  ['@NgModule({ providers: [provideRouter(routes)] }) class A {}', '[provideRouter(routes), provideTypedUrls()]'],
  [
    '@NgModule({ imports: [RouterModule.forRoot(routes)] }) class A {}',
    'forRoot(routes)], providers: [provideTypedUrls()] }',
  ],
  [
    '@NgModule({ imports: [RouterModule.forRoot(routes)], providers: [] }) class A {}',
    'providers: [provideTypedUrls()]',
  ],
  [
    '@NgModule({ imports: [RouterModule.forRoot(routes)], providers: ALL }) class A {}',
    'providers: [ALL, provideTypedUrls()]',
  ],
  [
    '@NgModule({ imports: [RouterModule.forRoot(routes)], providers }) class A {}',
    'providers: [providers, provideTypedUrls()]',
  ],
  [
    'const routing = RouterModule.forRoot(routes);\n@NgModule({ imports: [B] }) class A {}\n@NgModule({ imports: [routing] }) class B {}',
    '[routing], providers: [provideTypedUrls()] }',
  ],
])('adds the provider to %j, once', (code, expected) => {
  const app = appOf(code);
  expect(app.migrate().provider).toBe('added');
  expect(app.read('src/main.ts')).toContain(expected);
  expect(app.read('src/main.ts').match(/provideTypedUrls/g)).toHaveLength(2);
  expect(app.migrate().changed).toEqual([]);
});

it('says so where routes have moved, and it finds no list', () => {
  expect(appOf('export const router = () => provideRouter(routes);').migrate().provider).toBe('noPlace');
});

it('goes outside --path only for a route that has moved', () => {
  const code = 'const all = [provideRouter(routes)];';
  expect(appOf(code).migrate({ path: 'src/other' }).changed).toEqual([]);
  expect(appOf(code).migrate({ path: 'src/app.routes.ts' }).changed).toContain('src/main.ts');
});

it.each(['{id}', '*', '@:user', 'a/<b>'])('leaves the path %s, which would be a slip in a template', (path) => {
  const app = new App({ 'src/app.routes.ts': routesOf(`{ path: '${path}', component: Page }`) });
  expect(app.migrate()).toMatchObject({ moved: { route: 0 }, changed: [] });
});
