import { auditCode, auditFiles, auditSubject, mainOf, outcomeOf } from './fixtures/apps';

const ofTemplate = (template, members = '', beside = '') => outcomeOf(auditSubject({ template, members, beside }));

describe('a routerLink', () => {
  it.each([
    ['routerLink="/about"', 'checked'],
    ['routerLink="/abuot"', '/abuot'],
    ['routerLink="/about/"', 'checked'],
    ['routerLink="/"', 'checked'],
    ['routerLink', 'checked'],
    ['[routerLink]=""', 'checked'],
    ['[routerLink]="null"', 'checked'],
    ['[routerLink]="[]"', 'checked'],
    ['[routerLink]="[{ tab: 1 }]"', 'checked'],
    ['routerLink="/404"', 'checked'],
    ['routerLink="/not-found"', 'checked'],
    ['routerLink="/about/404"', '/about/404'],
    ['routerLink="/about?tab=1"', '/about?tab=1'],
    [`[routerLink]="['/owners', owner.id, 'edit']"`, 'checked'],
    [`[routerLink]="['/owner', owner.id]"`, '/owner/:id'],
    [`[routerLink]="['/owners', owner.name, 'edt']"`, '/owners/:name/edt'],
    [`[routerLink]="['/', 'owners', 7, { tab: 2 }, 'edit']"`, 'checked'],
    [`[routerLink]="['/', 'docs/intro']"`, '/docs%2Fintro'],
    [`[routerLink]="['/about', filters]"`, 'not checkable'],
    [`[routerLink]="['/about', owner.id]"`, '/about/:id'],
    [`[routerLink]="['/docs', page]"`, 'not checkable'],
    ['routerLink="/owners/{{ owner.name }}/edit"', 'checked'],
    ['routerLink="/owners/{{ owner.id }}/edt"', '/owners/:id/edt'],
    ['routerLink="/files/{{ path }}"', 'not checkable'],
    ['routerLink="/file/{{ path }}"', '/file/:path'],
    [`[routerLink]="'/about' + suffix"`, 'not checkable'],
    ['[routerLink]="`/owner/${owner.id}`"', '/owner/:id'],
    ['[routerLink]="link"', 'not checkable'],
    [`[routerLink]="[base, 'edit']"`, 'not checkable'],
    [`[routerLink]="isOn ? '/about' : '/abuot'"`, '/abuot'],
    [`[routerLink]="isOn ? ['/about'] : null"`, 'checked'],
    [`[routerLink]="['/docs', isOn ? 'intro' : 'outro']"`, '/docs/outro'],
    [`[routerLink]="[isOn ? '/docs' : '/owners', isOn ? 'intro' : 7]"`, 'not checkable'],
    [`[routerLink]="$any('/abuot')"`, '/abuot'],
    [`[routerLink]="'/abuot' | lowercase"`, 'not checkable'],
    [`[attr.routerLink]="'/abuot'"`, 'no link'],
    [`(click)="router.navigate(['/abuot'])"`, '/abuot'],
  ])('%s gives %s', (attribute, outcome) => {
    expect(ofTemplate(`<a ${attribute}></a>`)).toBe(outcome);
  });

  it.each([
    [`[{ outlets: { side: ['help', 7] } }]`, 'checked'],
    [`['/', { outlets: { side: 'help/7' } }]`, 'checked'],
    [`['/', { outlets: { side: null } }]`, 'checked'],
    [`['/', { outlets: { side: ['hlep', 7] } }]`, '/(side:hlep/7)'],
    [`['/', { outlets: { aside: ['help', 7] } }]`, '/(aside:help/7)'],
    [`['/', { outlets: { primary: ['abuot'] } }]`, '/abuot'],
    [`['/help', 7]`, '/help/7'],
  ])('with the outlets %s gives %s', (commands, outcome) => {
    expect(ofTemplate(`<a [routerLink]="${commands}"></a>`)).toBe(outcome);
  });

  it.each(['n = 1; next() { this.n++; }', `n = ''; load(any) { this.n = any; }`])('knows the type of %s', (members) => {
    expect(ofTemplate(`<a [routerLink]="['/owners', n, 'edt']"></a>`, members)).toMatch(/^\/owners\/(1|:n)\/edt$/);
  });

  it("knows the type of a signal's first value", () => {
    expect(
      ofTemplate(`<a [routerLink]="['/owners', n(), 'edt']"></a>`, 'n = signal(1); go(any) { this.n.set(any); }'),
    ).toBe('/owners/:n/edt');
  });

  it('is found in every kind of block', () => {
    const link = (name) => `<a routerLink="/${name}"></a>`;
    const template = `
      @if (a) { ${link('a')} } @else { ${link('b')} }
      @for (x of xs; track x) { ${link('c')} } @empty { ${link('d')} }
      @switch (a) { @case (1) { ${link('e')} } @default { ${link('f')} } }
      @defer { ${link('g')} } @placeholder { ${link('h')} } @loading { ${link('i')} } @error { ${link('j')} }
      <ng-template>${link('k')}</ng-template> <a *ngIf="a" routerLink="/l"></a> <ng-content>${link('m')}</ng-content>
      <!-- ${link('comment')} --> <pre ngNonBindable>${link('sample')}</pre>`;
    expect(ofTemplate(template)).toBe([...'abcdefghijklm'].map((name) => `/${name}`).join(', '));
  });

  it('has the line of its attribute, inline and in a file', () => {
    const { findings } = auditFiles({
      'src/main.ts': mainOf(`const routes = [{ path: 'a', component: Page }];
        @Component({ template: \`it\\'s
          <a class="x"
            routerLink="/b"></a>\` }) class Inline {}
        @Component({ templateUrl: './page.html' }) class External {}`),
      'src/page.html': '\uFEFF<p>\r\n<a\r\n  routerLink="/c"></a>',
    });
    expect(findings.map(({ file, line }) => `${file}:${line}`)).toEqual(['src/main.ts:4', 'src/page.html:3']);
  });

  it('counts once where two components share its file', () => {
    const report = auditFiles({
      'src/main.ts': mainOf(`const routes = [{ path: 'a', component: Page }];
        @Component({ templateUrl: './page.html' }) class One {}
        @Component({ templateUrl: 'page.html' }) class Themed {}`),
      'src/page.html': '<a routerLink="/a"></a>',
    });
    expect(report.links).toEqual({ total: 1, checked: 1 });
  });

  it('is not judged on a component that has a routerLink of its own', () => {
    const beside = `@Component({ selector: 'app-button', template: '' }) class Button { routerLink = input(''); }`;
    expect(ofTemplate('<app-button routerLink="/abuot" />', '', beside)).toBe('not checkable');
  });
});

describe("a template's own names", () => {
  const menu = `menu = [{ link: '/about', base: '/docs', page: 'intro' }, { link: '/abuot', base: '/owners', page: '7' }];`;

  it.each([
    ['@for (item of menu; track item) { <a [routerLink]="item.link"></a> }', '/abuot'],
    ['<a *ngFor="let item of menu" [routerLink]="item.link"></a>', '/abuot'],
    ['@for (item of menu; track item) { <a [routerLink]="[item.base, item.page]"></a> }', 'checked'],
    ['@for (item of menu; track item) { @if (item.isOwn) { <a [routerLink]="item.link"></a> } }', 'not checkable'],
    ['@for (item of menu; track item) { <a [routerLink]="item.isOwn ? item.link : null"></a> }', 'not checkable'],
    [`@let to = '/abuot'; <a [routerLink]="to"></a>`, '/abuot'],
    ['@if (menu[1]; as item) { <a [routerLink]="item.link"></a> }', '/abuot'],
    ['<a *ngIf="menu[0] as item" [routerLink]="item.link"></a>', 'checked'],
    ['<ng-template let-dead><a [routerLink]="dead"></a></ng-template>', 'not checkable'],
    ['<a [routerLink]="dead"></a> <input #dead />', 'not checkable'],
    ['<ng-template let-dead><a [routerLink]="this.dead"></a></ng-template>', '/dead'],
    [`<a [routerLink]="dead" (focus)="dead = '/about'"></a>`, 'not checkable'],
    ['<a [routerLink]="dead"></a> <input [(ngModel)]="dead" />', 'not checkable'],
  ])('in %s give %s', (template, outcome) => {
    expect(ofTemplate(template, `${menu} dead = '/dead';`)).toBe(outcome);
  });
});

describe('a relative link', () => {
  it.each([
    ['edit', 'checked'],
    ['./edit', 'checked'],
    ['.', 'checked'],
    ['..', 'checked'],
    ['../../about', 'checked'],
    ['edt', '/owners/:id/edt'],
    ['../../abuot', '/abuot'],
    ['../../../about', 'not checkable'],
  ])('to %s gives %s', (link, outcome) => {
    expect(ofTemplate(`<a routerLink="${link}"></a>`)).toBe(outcome);
  });

  it('obeys relativeTo', () => {
    expect(ofTemplate('<a routerLink="7/edt" [relativeTo]="route.parent"></a>')).toBe('/owners/7/edt');
    expect(ofTemplate('<a routerLink="about" [relativeTo]="null"></a>')).toBe('checked');
    expect(ofTemplate('<a routerLink="edt" [relativeTo]="other"></a>')).toBe('not checkable');
  });

  const tabs = (link) => `@Component({ selector: 'app-tabs', template: '<a routerLink="${link}"></a>' }) class Tabs {}`;

  it('starts at the route of the page that shows its component', () => {
    expect(ofTemplate('<app-tabs />', '', tabs('edit'))).toBe('checked');
    expect(ofTemplate('<app-tabs />', '', tabs('edt'))).toBe('/owners/:id/edt');
  });

  it('is not judged where its component is also shown in other ways, or nowhere', () => {
    expect(ofTemplate('<app-tabs />', 'open() { dialog.open(Tabs); }', tabs('edt'))).toBe('not checkable');
    expect(ofTemplate('', '', tabs('edt'))).toBe('not checkable');
  });

  it('is not judged where its component provides another route', () => {
    const beside = tabs('edt').replace(
      'template:',
      'providers: [{ provide: ActivatedRoute, useFactory: other }], template:',
    );
    expect(ofTemplate('<app-tabs />', '', beside)).toBe('not checkable');
  });

  it("starts at the root in the app's shell", () => {
    const { findings } = auditFiles({
      'src/main.ts': `@Component({ template: '<a routerLink="a"></a> <a routerLink="b"></a>' }) class Shell {}
        bootstrapApplication(Shell, { providers: [provideRouter([{ path: 'a', children: [] }])] });`,
    });
    expect(findings.map(({ url }) => url)).toEqual(['/b']);
  });

  it('need work on only one route of its component', () => {
    const report = auditCode(`${tabs('edit')}
      const routes = [{ path: 'new', component: Tabs }, { path: ':id', component: Tabs }, { path: ':id/edit', component: Page }];`);
    expect(outcomeOf(report)).toBe('checked');
  });
});

describe('a prefix pipe', () => {
  const beside = `@Pipe({ name: 'localized' }) class Localized { transform(path) { return '/' + language() + path; } }`;
  const withPipe = (subject) => outcomeOf(auditSubject({ beside, ...subject }, { prefixPipes: ['localized'] }));

  it.each([
    [`'/about' | localized`, 'checked'],
    [`['/owner' | localized, owner.id]`, '/owner/:id'],
    [`['/owners/', owner.id] | localized`, 'checked'],
    [`['/owners/' | localized, owner.id]`, 'checked'],
    [`'/' | localized`, 'checked'],
  ])('in %s is taken as not there', (link, outcome) => {
    expect(withPipe({ template: `<a [routerLink]="${link}"></a>` })).toBe(outcome);
  });

  it('is so in code too', () => {
    const members = `pipe = inject(Localized); go() { this.router.navigate([this.pipe.transform('/abuot')]); }`;
    expect(withPipe({ members })).toBe('/abuot');
  });

  it('also fits routes that all have the prefix', () => {
    const routes = `[{ path: ':lang', children: [{ path: 'about/team', component: Page }] }]`;
    const linkTo = (path) => withPipe({ routes, template: `<a [routerLink]="'${path}' | localized"></a>` });
    expect(linkTo('/about/team')).toBe('checked');
    expect(linkTo('/about/taem')).toBe('/about/taem');
  });
});
