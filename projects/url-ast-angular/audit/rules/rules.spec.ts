import { auditCode, auditFiles, auditSubject, foundIn, mainOf } from '../fixtures/apps';

describe('dead-link', () => {
  const messageFor = (link) => auditSubject({ template: `<a [routerLink]="${link}"></a>` }).findings[0].message;

  it.each([
    [`['/owner', owner.id]`, '/owner/:id reaches only "**". The nearest route is /owners/:id.'],
    [`'/owners/7/edt'`, '/owners/7/edt reaches only "**". The nearest route is /owners/:id/edit.'],
    [`'/checkout'`, '/checkout reaches only "**".'],
    [`['/', 'docs/intro']`, '/docs%2Fintro reaches only "**". Only the first command is split at its slashes.'],
    [`'/about#team'`, '/about#team reaches only "**". Commands escape "?" and "#": use queryParams and fragment.'],
  ])('explains %s', (link, message) => {
    expect(messageFor(link)).toBe(message);
  });

  it('finds the nearest of many routes, whichever end the slip is at', () => {
    const routes = `[${Array.from({ length: 400 }, (_, n) => `{ path: 'area${n}/list-${n}', component: Page }`)}]`;
    const { findings } = auditSubject({
      routes,
      template: '<a routerLink="/zrea207/list-207"></a><a routerLink="/area31/list-3x"></a>',
    });
    expect(findings.map(({ message }) => message)).toEqual([
      '/zrea207/list-207 reaches no route. The nearest route is /area207/list-207.',
      '/area31/list-3x reaches no route. The nearest route is /area31/list-31.',
    ]);
  });

  it.each([
    ['/blog/**', ['/blogs', '/a.b/c']],
    ['blog/*', ['/blog', '/blog/a/b', '/blogs', '/a.b/c']],
    ['/blog*', ['/blog/a', '/blog/a/b', '/a.b/c']],
    ['/**/b', ['/blog', '/blog/a', '/blogs', '/a.b/c']],
    ['/a.b/:id', ['/blog', '/blog/a', '/blog/a/b', '/blogs']],
  ])('leaves out what %s names', (glob, left) => {
    const template = ['/blog', '/blog/a?b', '/blog/a/b', '/blogs', '/a.b/c'].map(
      (url) => `<a (click)="router.navigateByUrl('${url}')"></a>`,
    );
    const report = auditSubject({ template: template.join('') }, { ignore: [glob] });
    expect(report.findings.map(({ url }) => url)).toEqual(left);
    expect(report.links).toEqual({ total: 5, checked: 5 });
  });
});

describe('link-inputs', () => {
  const members = `url = typedUrl('about'); to = injectLink(this.url); given = input<UrlTree>();
    tree = this.router.parseUrl('/about');`;
  const rulesFor = (attributes) =>
    auditSubject({ members, template: `<a ${attributes}></a>` }).findings.map(
      ({ rule, severity }) => `${severity} ${rule}`,
    );

  it.each([
    '[routerLink]="to()" [queryParams]="{ a: 1 }"',
    '[routerLink]="url | link" fragment="top"',
    '[routerLink]="url.urlTree()" queryParamsHandling="merge"',
    '[routerLink]="isOn ? tree : null" [fragment]="name"',
    '[routerLink]="given()" fragment="top"',
  ])('finds %s', (attributes) => {
    expect(rulesFor(attributes)).toEqual(['error link-inputs']);
  });

  it.each([
    '[routerLink]="to()"',
    '[routerLink]="url | commands" fragment="top"',
    '[routerLink]="url.href()" fragment="top"',
    `[routerLink]="isOn ? tree : '/about'" [fragment]="name"`,
    '[routerLink]="tree" [fragment]="undefined"',
    '[routerLink]="other" fragment="top"',
  ])('passes %s', (attributes) => {
    expect(rulesFor(attributes)).toEqual([]);
  });
});

describe('unknown-param', () => {
  const READS = [
    `this.route.snapshot.paramMap.get('NAME')`,
    `this.route.snapshot.params['NAME']`,
    `this.route.snapshot.params.NAME`,
    `(() => { const { NAME: value } = this.route.snapshot.params; })()`,
    `this.route.params.subscribe(({ NAME }) => {})`,
    `this.route.params.subscribe((params: Params) => params['NAME'])`,
    `this.route.paramMap.pipe(filter(isOn), map((all) => all.get('NAME')))`,
    `toSignal(this.route.paramMap)()?.get('NAME')`,
    `this.route.paramMap.subscribe({ next: (all) => all.get('NAME') })`,
    `[Subject.helper(), this.route.snapshot.params['NAME']]`,
    `combineLatest([this.route.params, other]).subscribe(([params]) => params['NAME'])`,
    `routeParam('NAME')`,
  ];
  const foundFor = (read, rest = {}) => foundIn(auditSubject({ members: `value = ${read};`, ...rest }));

  it.each(READS)('judges %s', (read) => {
    expect(foundFor(read.replace('NAME', 'ownerId'))).toEqual(['unknown-param /owners/:id']);
    expect(foundFor(read.replace('NAME', 'id'))).toEqual([]);
  });

  it.each([
    `constructor(own: ActivatedRoute) { own.snapshot.params['x']; }`,
    `constructor(private own: ActivatedRoute) { own.params.subscribe((all) => all['x']); }`,
    `private own: ActivatedRoute; constructor(own: ActivatedRoute) { this.own = own; } read() { this.own.snapshot.params['x']; }`,
  ])('follows %s', (members) => {
    expect(foundIn(auditSubject({ members }))).toEqual(['unknown-param /owners/:id']);
  });

  it.each([
    `this.route.snapshot.firstChild.params['x']`,
    `this.route.snapshot.queryParamMap.get('x')`,
    `this.route.params.pipe(map(toOwner), map((owner) => owner.x))`,
    `(() => { let at = this.route.snapshot; while (at.firstChild) at = at.firstChild; return at.params['x']; })()`,
    `[this.route.snapshot.params['x'], this.router.navigate(['/owners', 7, { x: 1 }])]`,
    `[this.route.snapshot.params['x'], this.router.navigate([somewhere, { x: 1 }])]`,
    `[this.route.snapshot.params['x'], this.router.navigate(['/owners', 7, filters])]`,
    `[this.route.snapshot.params['x'], dialog.open(Subject)]`,
  ])('passes %s', (read) => {
    expect(foundFor(read)).toEqual([]);
  });

  it.each([
    `[{ path: 'new', component: Subject }, { path: 'edit/:x', component: Subject }]`,
    `[{ path: ':x', children: [{ path: 'a', component: Subject }] }]`,
    `[{ matcher: own, component: Subject }]`,
    `[toRoute(typedUrl('a/v[x]'), { component: Subject })]`,
  ])('passes a parameter of %s', (routes) => {
    expect(foundFor(`this.route.snapshot.params['x']`, { routes })).toEqual([]);
  });
});

describe('unreachable-route', () => {
  const page = (path, more = '') => `{ path: '${path}', component: Page, ${more} }`;
  const hiddenIn = (...routes) => auditCode(`const routes = [${routes.join(',\n')}];`).findings.map(({ url }) => url);

  it('names the route that hides it, with its line', () => {
    const { findings } = auditCode(`const routes = [\n${page('a/:id')},\n${page('a/new')}];`);
    expect(findings).toEqual([
      {
        rule: 'unreachable-route',
        severity: 'warning',
        file: 'src/main.ts',
        line: 3,
        url: '/a/new',
        message: '/a/new is never reached: the route /a/:id at src/main.ts:2 takes its URLs first.',
      },
    ]);
  });

  it.each([
    [[page('a'), page('a')], ['/a']],
    [[page(':x'), page(':y')], ['/:y']],
    [[page('a'), page('a'), `{ path: 'old', redirectTo: '' }`], ['/a']],
    [[page('**'), `{ path: 'a', children: [${page('b')}, ${page('c')}] }`], ['/a']],
    [[`{ path: '', children: [${page('**')}] }`, page('a')], ['/a']],
    [[page('a/b'), `{ path: 'a', children: [${page('b')}, ${page('c')}] }`], ['/a/b']],
    [[`{ path: 'a', redirectTo: '/b' }`, page('a/c'), page('b')], ['/a/c']],
    [[page(':x', `outlet: 'side'`), page('a', `outlet: 'side'`)], ['/a']],
  ])('finds it in %j', (routes, hidden) => {
    expect(hiddenIn(...routes)).toEqual(hidden);
  });

  it.each([
    [[page('a/new'), page('a/:id')]],
    [[page('a'), page('a/b')]],
    [[`{ path: 'a', redirectTo: 'b' }`, `{ path: 'b', redirectTo: 'c' }`, page('b'), page('c')]],
    [[page(':x'), page('**')]],
    [[page('a', 'canMatch: [isAdmin]'), page('a')]],
    [[page('a'), page('a', `outlet: 'side'`)]],
    [[`...(flag ? [${page('a')}] : [])`, page('a')]],
    [[`{ path: '', children: [${page('a')}] }`, `{ path: '', children: [${page('b')}] }`]],
    [[`toRoute(typedUrl('a/:id.int'), { component: Page })`, page('a/new'), page('a/:slug')]],
    [[`toRoute(typedUrl('a/:id', { id: schema }), { component: Page })`, page('a/new')]],
    [[page('a'), `toRoute(typedUrl('a/:~x'), { component: Page })`]],
  ])('finds none in %j', (routes) => {
    expect(hiddenIn(...routes)).toEqual([]);
  });
});

describe('untranslated-link', () => {
  const beside = 'const PRICING = $localize`:in a URL@@pricing:pricing`; const typed = typedUrl($localize`faq`);';
  const routes = `[{ path: PRICING, children: [{ path: 'teams', component: Page }] }, toRoute(typed, { component: Page })]`;
  const foundFor = (attributes) =>
    foundIn(
      auditSubject({ beside, routes, members: 'pricing = PRICING; faq = typed;', template: `<a ${attributes}></a>` }),
    );

  it.each(['/pricing', '/pricing/teams', '/faq'])('finds %s', (url) => {
    expect(foundFor(`routerLink="${url}"`)).toEqual([`untranslated-link ${url}`]);
  });

  it.each([
    `[routerLink]="['/' + pricing, 'teams']"`,
    'routerLink="/pricing" i18n-routerLink',
    '[routerLink]="faq | link"',
  ])('passes %s', (attributes) => {
    expect(foundFor(attributes)).toEqual([]);
  });
});

describe('loose-templates', () => {
  const foundWith = (files, template = '<a [routerLink]="to()"></a><a [routerLink]="to()"></a>') =>
    foundIn(
      auditFiles({
        'package.json': { dependencies: { '@angular/core': '^21.0.0' } },
        'tsconfig.app.json': { extends: './tsconfig.json', files: ['src/main.ts'] },
        'tsconfig.json': {},
        'src/main.ts': mainOf(`const a = typedUrl('a'); const routes = [toRoute(a, { component: Page })];
          @Component({ template: '${template}' }) class Menu { to = injectLink(a); tree = a.urlTree(); }`),
        ...files,
      }),
    );

  it('is found once', () => {
    expect(foundWith({})).toEqual(['loose-templates /a']);
  });

  it('is not found without a typed link in a template', () => {
    expect(foundWith({}, '<a routerLink="/a"></a>')).toEqual([]);
  });

  it('goes by the nearest tsconfig that says', () => {
    const saying = (strictTemplates) => ({ angularCompilerOptions: { strictTemplates } });
    expect(foundWith({ 'tsconfig.json': saying(true) })).toEqual([]);
    const app = { extends: './tsconfig.json', files: ['src/main.ts'], ...saying(false) };
    expect(foundWith({ 'tsconfig.json': saying(true), 'tsconfig.app.json': app })).toHaveLength(1);
  });

  it('goes by the last of several bases', () => {
    const base = (strictTemplates) => ({ angularCompilerOptions: { strictTemplates } });
    expect(
      foundWith({ 'tsconfig.json': { extends: ['./a', './b.json'] }, 'a.json': base(true), 'b.json': base(false) }),
    ).toHaveLength(1);
    expect(
      foundWith({ 'tsconfig.json': { extends: ['./b.json', './a'] }, 'a.json': base(true), 'b.json': base(false) }),
    ).toEqual([]);
  });

  it('knows that Angular 22 is strict by default', () => {
    expect(foundWith({ 'package.json': { dependencies: { '@angular/core': '^22.0.0' } } })).toEqual([]);
  });
});
