import { App, componentOf, routesOf } from './fixtures/apps';

const LIBRARY = "import { toRoute, typedUrl } from 'url-ast-angular';";

describe('one folder at a time', () => {
  const FILES = {
    'src/app.routes.ts': routesOf(`{ path: '', component: Page },
      { path: 'docs', redirectTo: 'docs/intro', pathMatch: 'full' },
      { path: 'docs', children: [{ path: 'intro', component: Page }] },
      { path: '', outlet: 'side', component: Page },
      { path: 'shop/:id', loadChildren: () => import('./shop/shop.routes') },`),
    'src/a.page.ts': componentOf('<a routerLink="/shop/1/cart"></a>'),
    'src/shop/shop.routes.ts': "import { Page } from './page';\nexport default [{ path: 'cart', component: Page }];\n",
    'src/shop/page.ts': componentOf('<a routerLink="/"></a>', '', 'Page'),
    'src/shopping/b.page.ts': componentOf('<a routerLink="/"></a> <a routerLink="/docs/intro"></a>'),
  };

  it('changes only that folder and the file of templates', () => {
    const { changed, moved } = new App(FILES).migrate({ path: 'src/shop' });
    expect(changed).toEqual(['src/app.urls.ts', 'src/shop/page.ts', 'src/shop/shop.routes.ts']);
    expect(moved).toEqual({ route: 1, link: 1 });
  });

  it.each(['src/shop', 'src/shopping', 'src/app.routes.ts'])('ends as one run does, from %s on', (path) => {
    const [atOnce, inSteps] = [new App(FILES), new App(FILES)];
    const { changed } = atOnce.migrate();
    inSteps.migrate({ path });
    inSteps.migrate();
    expect(changed.map((name) => inSteps.read(name))).toEqual(changed.map((name) => atOnce.read(name)));
  });

  it('changes nothing the second time', () => {
    const app = new App(FILES);
    app.migrate();
    expect(app.migrate()).toMatchObject({ changed: [], moved: { route: 0, link: 0 }, left: [] });
  });

  it('goes on with the file that an earlier run was given', () => {
    const app = new App(FILES);
    app.migrate({ path: 'src/shop', urlsFile: 'src/shared/links.ts' });
    app.write({ 'src/app.routes.ts': FILES['src/app.routes.ts'].replace('];', "{ path: 'help', component: Page }];") });
    expect(app.migrate().changed).not.toContain('src/app.urls.ts');
    expect(app.read('src/shared/links.ts')).toMatch(/export const help = typedUrl\('help'\);\n$/);
  });

  it("adds a later link to the component's field", () => {
    const app = new App(FILES);
    app.migrate();
    app.write({ 'src/a.page.ts': app.read('src/a.page.ts').replace('</a>', '</a><a routerLink="/"></a>') });
    app.migrate();
    expect(app.read('src/a.page.ts').match(/readonly .+/g)).toEqual(['readonly urls = { shopCart, home };']);
    expect(app.read('src/a.page.ts').match(/CommandsPipe/g)).toHaveLength(2);
  });
});

it.each(['[id.int]-[slug]', 'v[id]'])('leaves a link whose segment is only partly a value of %s', (segment) => {
  const app = new App({
    'src/app.urls.ts': `${LIBRARY}\nexport const own = typedUrl('post/${segment}');\n`,
    'src/app.routes.ts': routesOf('toRoute(own, { component: Page })', `${LIBRARY}\nimport { own } from './app.urls';`),
    'src/a.page.ts': componentOf(`<a routerLink="/post/${segment.startsWith('v') ? 'v1' : '1-oak'}"></a>`),
  });
  expect(app.migrate()).toMatchObject({ changed: [], left: [expect.anything()] });
});

describe('templates that the app wrote itself', () => {
  function appWith(template: string, route: string, html = '', members = '') {
    return new App({
      'src/app.urls.ts': `${LIBRARY}\nexport const own = typedUrl('${template}');\n`,
      'src/app.routes.ts': routesOf(route, `${LIBRARY}\nimport { own } from './app.urls';`),
      'src/a.page.ts': `import { own } from './app.urls';\n${componentOf(html, members)}`,
    });
  }
  const TYPED = "toRoute(own, { component: Page, children: [{ path: 'edit', component: Page }] })";

  it('serve a plain route, and its links through the field that is there', () => {
    const app = appWith(
      'items/:id?tab.int',
      "{ path: 'items/:id', component: Page }",
      '<a routerLink="/items/a"></a>',
      'readonly mine = own;',
    );
    expect(app.migrate().changed).toEqual(['src/a.page.ts', 'src/app.routes.ts']);
    expect(app.read('src/app.routes.ts')).toContain('toRoute(own, { component: Page })');
    expect(app.read('src/a.page.ts')).toContain(`"mine | commands: { id: 'a' }"`);
  });

  it('get children', () => {
    const app = appWith('items/:id.int', TYPED);
    expect(app.migrate().reasons).toEqual([]);
    expect(app.read('src/app.urls.ts')).toContain("export const itemEdit = own.child('edit');");
  });

  it('give a plain route no type, nor its children', () => {
    const app = appWith('items/:id.int', "{ path: 'items/:id', children: [{ path: 'edit', component: Page }] }");
    expect(app.migrate().reasons).toEqual(['templateHasTypes', 'templateHasTypes']);
  });

  it('take only a literal that fits their type', () => {
    const html = `<a routerLink="/items/7"></a> <a [routerLink]="['/items', id]"></a> <a routerLink="/items/07"></a>`;
    const app = appWith('items/:id.int', TYPED, html, 'id = -1;');
    expect(app.migrate().reasons).toEqual(['templateHasTypes', 'noRoute']);
    expect(app.read('src/a.page.ts')).toContain('"urls.own | commands: { id: 7 }"');
  });

  it('are not used with an optional segment', () => {
    expect(appWith(':lang.enum[en,de]=en', TYPED, '<a routerLink="/en"></a>').migrate().reasons).toEqual([
      'pathMisread',
      'pathMisread',
    ]);
  });

  it('are not added to an object that the page loops over', () => {
    const html = '@for (tab of tabs | keyvalue; track tab) {} <a routerLink="/b"></a>';
    const app = appWith('a', `${TYPED}, { path: 'b', component: Page }`, html, 'tabs = { own };');
    app.migrate();
    expect(app.read('src/a.page.ts')).toMatch(/urls = \{ b \};\s+tabs = \{ own \};/);
  });

  it('are no parents from a file that imports the file of templates', () => {
    const app = new App({
      'src/app.urls.ts': `${LIBRARY} export const root = typedUrl('/');`,
      'src/own.urls.ts': "import { root } from './app.urls'; export const own = root.child('a');",
      'src/app.routes.ts': routesOf(TYPED, `${LIBRARY} import { own } from './own.urls';`),
    });
    expect(app.migrate().reasons).toEqual(['parentOutOfReach']);
  });

  it('get no neighbours in a file of routes', () => {
    const table = routesOf(`${TYPED}, { path: 'b', component: Page }`, `${LIBRARY} export const own = typedUrl('a');`);
    const { changed, reasons } = new App({ 'src/app.routes.ts': table }).migrate();
    expect({ changed, reasons }).toEqual({
      changed: ['src/app.routes.ts', 'src/app.urls.ts'],
      reasons: ['parentOutOfReach'],
    });
  });

  it('are not imported from a file that has components', () => {
    const beside = `${LIBRARY} import './a.page'; export const own = typedUrl('a');`;
    const app = new App({
      'src/app.routes.ts': routesOf(TYPED, beside),
      'src/a.page.ts': componentOf('<a routerLink="/a"></a>'),
    });
    expect(app.migrate().reasons).toEqual(['templateOutOfReach', 'templateOutOfReach']);
  });
});
