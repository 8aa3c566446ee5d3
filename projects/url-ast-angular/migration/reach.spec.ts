import { App, componentOf, routesOf } from './fixtures/apps';

const IMPORTS = "import { inject } from '@angular/core'; import { ActivatedRoute, Router } from '@angular/router';\n";
const pageOf = (members: string, template = '') =>
  IMPORTS + componentOf(template, `router = inject(Router); ${members}`);

describe('routes that a function wraps', () => {
  const migrateWith = (wrapper: string, name = 'wrap') => {
    const table = `${name}([{ path: 'a', component: Page }]), ${name}([{ path: 'b', children: [{ path: ':id', component: Page }] }])`;
    const app = new App({
      'src/app.routes.ts': routesOf(table, wrapper),
      'src/a.page.ts': componentOf('<a routerLink="/b/1"></a>'),
    });
    return { ...app.migrate(), app };
  };

  it.each([
    ["function wrap(children: Routes) { return { path: '', component: Page, children }; }"],
    ["const wrap = (all: Route[]): Route => ({ path: '', children: [...all] });"],
    ["class Shell { static of(all: Routes) { const shell = { path: '', children: all }; return shell; } }", 'Shell.of'],
  ])('move with %s', (...args) => {
    const { moved, reasons, app } = migrateWith(...args);
    expect({ moved, reasons }).toEqual({ moved: { route: 3, link: 1 }, reasons: ['mountedTwice'] });
    expect(app.read('src/app.urls.ts')).toContain("export const a = typedUrl('a');");
    expect(app.migrate()).toMatchObject({ changed: [], reasons: ['mountedTwice'] });
  });

  it.each([
    "const wrap = (children: Routes) => ({ path: 'admin', children });",
    "const wrap = (all: Routes) => ({ path: '', children: all.map((one) => ({ ...one, path: 'x/' + one.path })) });",
    "function wrap(children: Routes) { menu.push(children); return { path: '', children }; }",
    "let wrap = (children: Routes) => ({ path: '', children });",
  ])('stay with %s', (wrapper) => {
    expect(migrateWith(wrapper).moved.route).toBe(0);
  });
});

it('names the parent of a link into a table that two parents mount', () => {
  const app = new App({
    'src/app.routes.ts': routesOf(
      "{ path: 'x/:id', children: shared }, { path: 'y', children: shared }",
      "const shared = [{ path: 'a', children: [{ path: 'b', component: Page }] }];",
    ),
    'src/a.page.ts': componentOf('<a routerLink="/x/1/a/b"></a>'),
  });
  expect(app.migrate()).toMatchObject({ moved: { route: 2, link: 1 }, reasons: ['mountedTwice', 'mountedTwice'] });
  expect(app.read('src/app.urls.ts').match(/export.*/g)).toEqual([
    "export const x = typedUrl('x/:id');",
    "export const xA = x.child('a');",
    "export const xAB = xA.child('b');",
    "export const y = typedUrl('y');",
  ]);
  expect(app.migrate().changed).toEqual([]);
});

describe('a relative link', () => {
  const members =
    "route = inject(ActivatedRoute); go() { this.router.navigate(['about'], { relativeTo: this.route }); }";
  const about = "{ path: 'about', component: Page }";

  it.each([
    [`{ path: '', component: Subject, children: [${about}] }`, 2],
    [`{ path: '', children: [{ path: '', component: Subject }] }, ${about}`, 2],
    [`{ path: '', component: Subject }, { path: 'a', component: Subject }, ${about}`, 0],
    [`{ path: '', component: Subject, outlet: 'side' }, ${about}`, 0],
    [`{ path: '', component: Subject, data: { dialog: Subject } }, ${about}`, 0],
    [about, 0],
  ])('in the component of %s moves %i times', (table, count) => {
    const app = new App({
      'src/app.routes.ts': routesOf(table, "import { Subject } from './a.page';"),
      'src/a.page.ts': pageOf(
        members,
        '<a routerLink="about"></a><a routerLink="../about"></a><a routerLink="about" [relativeTo]="route.parent"></a>',
      ),
    });
    expect(app.migrate().moved.link).toBe(count);
  });
});

describe('a link that is spelled anew', () => {
  const reasonsWith = (code: string, spec: string) =>
    new App({
      'src/a.page.ts': pageOf(`go() { this.router.${code}; }`),
      'src/a.spec.ts': `import { Subject } from './a.page'; new Subject().go(); ${spec}`,
    }).migrate().reasons;

  it.each([
    ["navigate(['about'])", "expect(router.navigate).toHaveBeenCalledWith(['about']);"],
    ["navigate(['about'])", 'expect(router.navigate).toHaveBeenCalledWith(expected);'],
    ["navigate(['about'])", 'expect(router.navigate.calls.argsFor(0)).toEqual(expected);'],
    ["navigateByUrl('about')", "expect(router.navigateByUrl).toHaveBeenCalledWith('about');"],
  ])('stays as %s beside %s', (code, spec) => {
    expect(reasonsWith(code, spec)).toEqual(['expectedBySpec']);
  });

  it.each([
    ["navigate(['about'])", "expect(router.navigate).toHaveBeenCalledWith(['docs']);"],
    ["navigate(['about'])", "it('about', () => expect(router.navigate).toHaveBeenCalled());"],
    ["navigate(['/about'])", "expect(router.navigate).toHaveBeenCalledWith(['/about']);"],
    ["navigateByUrl('/about')", "expect(router.navigateByUrl).toHaveBeenCalledWith('/about');"],
  ])('moves from %s beside %s', (code, spec) => {
    expect(reasonsWith(code, spec)).toEqual([]);
  });
});

describe('a path in a readonly field', () => {
  const go = 'go() { this.router.navigate([this.path]); }';

  it('takes a private field away once nothing reads it', () => {
    const app = new App({
      'src/a.page.ts': pageOf(
        `private readonly path = '/about'; private readonly kept = '/old'; ${go} back() { this.router.navigate([this.kept]); log(this['kept'], this.router.path); } log(path) { return path; }`,
      ),
    });
    expect(app.migrate().moved.link).toBe(2);
    expect(app.read('src/a.page.ts').match(/private readonly \w+/g)).toEqual(['private readonly kept']);
  });

  it('is read from a service', () => {
    const service = "export class Paths { readonly about = 'about'; }\n";
    const app = new App({
      'src/a.page.ts':
        pageOf(
          'paths = inject(Paths); go() { this.router.navigate([this.paths.about]); }',
          '<a routerLink="/{{ paths.about }}"></a>',
        ) + service,
    });
    expect(app.migrate().moved.link).toBe(2);
  });

  it.each([
    ['constructor(other: string) { this.path = other; }', {}],
    [
      '',
      {
        'src/b.page.ts':
          "import { Subject } from './a.page'; export class B extends Subject { readonly path = '/old'; }",
      },
    ],
    ['', { 'src/a.spec.ts': "import { Subject } from './a.page'; (new Subject() as any).path = '/old';" }],
  ])('stays where it may have another value: %s %j', (more, files) => {
    const app = new App({ 'src/a.page.ts': pageOf(`readonly path: string = '/about'; ${more} ${go}`), ...files });
    expect(app.migrate().reasons).toEqual(['notInPlace']);
  });
});

it('does not list a link as left whose inner call has moved', () => {
  const app = new App({
    'src/a.page.ts': pageOf("go() { this.router.navigateByUrl(this.router.createUrlTree(['/about'])); }"),
  });
  expect([app.migrate().moved.link, app.migrate().left]).toEqual([1, []]);
});
