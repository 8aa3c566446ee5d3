import { App, componentOf } from './fixtures/apps';
import { REASONS } from './skip';

const lines = (...texts: string[]) => `${texts.join('\n')}\n`;

function routesAfter(source: string, files = {}): string {
  const app = new App({ 'src/app.routes.ts': source, ...files });
  app.migrate();
  return app.read('src/app.routes.ts');
}

const ROUTER = "import { Routes } from '@angular/router';";
const ADDED = ["import { toRoute } from 'url-ast-angular';", "import { a } from './app.urls';"];

describe('taking the path out of a route', () => {
  it.each([
    ["{ path: 'a', component }", 'toRoute(a, { component })'],
    ["{ component, path: 'a' }", 'toRoute(a, { component })'],
    ["{ title: 'A', 'path': 'a', component }", "toRoute(a, { title: 'A', component })"],
    ["{\n  path: 'a',\n  component,\n}", 'toRoute(a, {\n  component,\n})'],
    ["{\n  component,\n  path: 'a'\n}", 'toRoute(a, {\n  component\n})'],
    ["{\n  component,\n  path: 'a',\n}", 'toRoute(a, {\n  component,\n})'],
    ["{ path: 'a',\n  component }", 'toRoute(a, {\n  component })'],
    [
      "{\n  // above\n  path: 'a', // beside\n  component,\n}",
      'toRoute(a, {\n  // above\n  // beside\n  component,\n})',
    ],
    ["{\n  component, // its page\n  path: 'a'\n}", 'toRoute(a, {\n  component, // its page\n})'],
    [
      "{\n  path: /* within */ 'a' /* after */,\n  component,\n}",
      'toRoute(a, {\n  /* within */\n  /* after */\n  component,\n})',
    ],
  ])('%j', (before, after) => {
    const table = (route: string) => `export const routes: Routes = [${route}];`;
    expect(routesAfter(lines(ROUTER, table(before)))).toBe(lines(ROUTER, ...ADDED, table(after)));
  });
});

describe('what only the old path had a use for', () => {
  const files = { 'src/paths.ts': "export const A = 'a'; export const B = 'b'; export const component = class {};" };
  const table = (route: string) => `export const routes: Routes = [${route}];`;
  const MOVED = table('toRoute(a, { component })');

  it('goes from the imports', () => {
    const before = lines(ROUTER, "import { A, component } from './paths';", table('{ path: A, component }'));
    expect(routesAfter(before, files)).toBe(
      lines(ROUTER, ADDED[0], "import { component } from './paths';", ADDED[1], MOVED),
    );
  });

  it('goes with its whole import, and with the constants on the way', () => {
    const before = lines(
      ROUTER,
      "import { A } from './paths';",
      '// Why.',
      'const path = A;',
      table('{ path, component }'),
    );
    expect(routesAfter(before, files)).toBe(lines(ROUTER, ...ADDED, '// Why.', MOVED));
  });

  it.each([
    ["import P, { B } from './paths';", 'P', "import { B } from './paths';"],
    ["import P, { A } from './paths';", 'A', "import P from './paths';"],
    ["import * as all from './paths';", 'all.A', ADDED[1]],
  ])('goes from %s', (statement, path, expected) => {
    const paths = { 'src/paths.ts': `${files['src/paths.ts']} export default 'a';` };
    const after = routesAfter(lines(ROUTER, statement, table(`{ path: ${path}, component }`)), paths);
    expect(after.split('\n')[2]).toBe(expected);
  });

  it('makes way for the templates of the same file', () => {
    const before = lines(ROUTER, "import { A } from './app.urls';", table('{ path: A, component }'));
    expect(routesAfter(before, { 'src/app.urls.ts': "export const A = 'a';" })).toBe(
      lines(ROUTER, ADDED[0], ADDED[1], MOVED),
    );
  });

  it('stays if other code reads it', () => {
    const before = lines(ROUTER, "import { A } from './paths';", table('{ path: A, component }'), 'export { A };');
    expect(routesAfter(before, files)).toContain("import { A } from './paths';");
  });
});

describe("a file's style", () => {
  it('is kept: tabs, double quotes, no semicolons, no padding and CRLF', () => {
    const styled = (...texts: string[]) => lines(...texts).replaceAll('\n', '\r\n');
    const imports = ['import {Component} from "@angular/core"', 'import {RouterLink} from "@angular/router"'];
    const app = new App({
      'src/app.routes.ts': styled(imports[0], 'export const routes = [{path: "a/:id", component}]'),
      'src/a.page.ts': styled(
        ...imports,
        '@Component({',
        '\timports: [',
        '\t\tRouterLink // links',
        '\t],',
        `\ttemplate: "<a [routerLink]=\\"['/a', id]\\"></a>",`,
        '})',
        'class Subject {',
        '\tid = 1',
        '}',
      ),
    });
    app.migrate();

    expect(app.read('src/app.urls.ts')).toBe(
      styled('import {typedUrl} from "url-ast-angular"', '', 'export const a = typedUrl("a/:id")'),
    );
    expect(app.read('src/a.page.ts')).toBe(
      styled(
        ...imports,
        'import {CommandsPipe} from "url-ast-angular"',
        'import {a} from "./app.urls"',
        '@Component({',
        '\timports: [',
        '\t\tRouterLink, // links',
        '\t\tCommandsPipe',
        '\t],',
        `\ttemplate: "<a [routerLink]=\\"urls.a | commands: {id}\\"></a>",`,
        '})',
        'class Subject {',
        '\tprotected readonly urls = {a}',
        '',
        '\tid = 1',
        '}',
      ),
    );
  });

  it('is kept in a template in single quotes', () => {
    const source = componentOf('').replace('``', `'<a [routerLink]="[\\'/items\\', \\'x\\']"></a>'`);
    const app = new App({ 'src/a.page.ts': source });
    app.migrate();
    expect(app.read('src/a.page.ts')).toContain(`'<a [routerLink]="urls.item | commands: { id: \\'x\\' }"></a>'`);
  });

  it.each([
    ["import '@app/main';", '@app/app.urls'],
    ["import 'src/main';", 'src/app.urls'],
    ["import '@app/main'; import '../main';", '../app.urls'],
    ['', '../app.urls'],
  ])('names the file of templates as it names others: %s', (imports, specifier) => {
    const compilerOptions = { baseUrl: '.', paths: { '@app/*': ['src/*'] } };
    const app = new App({
      'tsconfig.app.json': { compilerOptions, include: ['src'] },
      'src/shop/a.ts': `${imports}\n${componentOf('<a routerLink="/"></a>')}`,
    });
    app.migrate();
    expect(app.read('src/shop/a.ts')).toContain(`import { home } from '${specifier}';`);
  });

  it('gives an import another name where the file has a use for its own', () => {
    const members = "router = inject(Router); open(item: number) { this.router.navigate(['/items', item]); }";
    const imports = "import { inject } from '@angular/core'; import { Router } from '@angular/router';\n";
    const app = new App({ 'src/a.page.ts': imports + componentOf('', members) });
    app.migrate();
    expect(app.read('src/a.page.ts')).toContain("import { item as itemUrl } from './app.urls';");
    expect(app.read('src/a.page.ts')).toContain('toCommands(itemUrl, { id: item })');
  });
});

describe('insertTodos', () => {
  const todo = (reason: string) => `TODO(url-ast-angular): This link was left, as ${REASONS[reason].join('. ')}.`;
  const RELATIVE = `<!-- ${todo('relative')} -->`;
  const ODD_URL = todo('oddUrl');
  const sourceOf = (template: string[], code: string[]) =>
    "import { inject } from '@angular/core'; import { Router } from '@angular/router';\n" +
    componentOf(lines('', ...template), lines('router = inject(Router);', '  go() {', ...code, '  }'));
  const before = sourceOf(
    ['    <a routerLink="a"></a> <a routerLink="b"></a>', '    <p i18n>', '      <a routerLink="c"></a>', '    </p>'],
    ["    void this.router.navigateByUrl('/?a');", '    log(`', "      ${this.router.parseUrl('/?a')}`);"],
  );

  it('puts each reason above its line, or in it where a new line would change something', () => {
    const app = new App({ 'src/a.page.ts': before });
    const { left } = app.migrate({ insertTodos: true });
    const after = sourceOf(
      [
        `    ${RELATIVE}`,
        `    <a routerLink="a"></a> ${RELATIVE}<a routerLink="b"></a>`,
        '    <p i18n>',
        `      ${RELATIVE}<a routerLink="c"></a>`,
        '    </p>',
      ],
      [
        `    // ${ODD_URL}`,
        "    void this.router.navigateByUrl('/?a');",
        '    log(`',
        `      \${/* ${ODD_URL} */ this.router.parseUrl('/?a')}\`);`,
      ],
    );
    expect(app.read('src/a.page.ts')).toBe(after);
    for (const { line } of left) expect(after.split('\n')[line - 1]).toMatch(/routerLink=|this\.router\./);
  });

  it('keeps a directive right above its line', () => {
    const code = ['    // eslint-disable-next-line', "    this.router.navigateByUrl('/?a');"];
    const app = new App({ 'src/a.page.ts': sourceOf([], code) });
    app.migrate({ insertTodos: true });
    app.migrate({ insertTodos: true });
    expect(app.read('src/a.page.ts')).toBe(sourceOf([], [`    // ${ODD_URL}`, ...code]));
  });

  it('adds none again after a formatter has broken the line', () => {
    const code = [`    // ${ODD_URL}`, '    log(', "      this.router.parseUrl('/?a'),", '    );'];
    expect(new App({ 'src/a.page.ts': sourceOf([], code) }).migrate({ insertTodos: true }).changed).not.toContain(
      'src/a.page.ts',
    );
  });

  it('adds none beside one with another reason', () => {
    const code = [`    // ${todo('relative')}`, "    this.router.parseUrl('/?a');"];
    expect(new App({ 'src/a.page.ts': sourceOf([], code) }).migrate({ insertTodos: true }).changed).not.toContain(
      'src/a.page.ts',
    );
  });

  it('takes one away once its link has moved', () => {
    const moved = [
      "    this.router.navigate(['/about']);",
      `    // ${ODD_URL}`,
      "    this.router.navigate(['/']); this.router.parseUrl('/?a');",
    ];
    const app = new App({
      'src/a.page.ts': sourceOf(
        [`    ${RELATIVE}`, '    <a routerLink="/"></a>'],
        [`    // ${todo('relative')}`, ...moved],
      ),
    });
    app.migrate();
    expect(app.read('src/a.page.ts').match(/TODO.*/g)).toEqual([ODD_URL]);
    expect(app.read('src/a.page.ts')).toContain('go() {\n    this.router.navigate(toCommands(about));');
  });

  it('adds none again', () => {
    const app = new App({ 'src/a.page.ts': before });
    app.migrate({ insertTodos: true });
    expect(app.migrate({ insertTodos: true }).changed).toEqual([]);
  });
});
