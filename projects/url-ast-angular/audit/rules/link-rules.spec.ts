import { auditFiles, mainOf, projectOf } from '../fixtures/apps';

const CODE = `
  import { listOf } from 'url-ast-angular';
  const shop = typedUrl('shop/:id.int?sort.enum[name,price]&page.int&ids', { ids: listOf('int') }, { keys: { page: ['p', 'pg'] } });
  const reviews = shop.child('reviews?stars.int');
  const routes = [
    toRoute(shop, { component: Subject, children: [toRoute(reviews, { component: Page }), { path: 'Plain', component: Page }] }),
    { path: 'Admin', loadChildren: () => [toRoute(typedUrl('day/:day.date'), { component: Page })] },
    toRoute(typedUrl('Sale/:n.int'), { component: Page }),
    toRoute(typedUrl('sale/:n.int'), { component: Page }),
    toRoute(typedUrl('help?sort'), { component: Page, outlet: 'side' }),
    { path: 'about', component: Page },
    { path: 'old', redirectTo: '/shop/1' },
    { path: '**', component: NotFound },
  ];`;

function findingsOf(template: string, { members = '', providers = 'provideTypedUrls()', ignore = [] } = {}) {
  const subject = `@Component({ template: ${JSON.stringify(template)} })
    class Subject { router = inject(Router); route = inject(ActivatedRoute); shop = shop; ${members} }`;
  const files = { 'src/main.ts': mainOf(subject + CODE, providers), 'public/terms.pdf': '' };
  return auditFiles(
    { 'angular.json': { projects: { app: { ...projectOf(), sourceRoot: 'src' } } }, ...files },
    { ignore },
  ).findings;
}

const verdictOn = (...args: Parameters<typeof findingsOf>) =>
  findingsOf(...args)
    .map(({ severity, rule }) => `${severity} ${rule}`)
    .join();

it.each([
  ['<a routerLink="/x" target="_blank"></a>', 'warning dead-link'],
  ['<a routerLink="/x" [target]="where"></a>', 'warning dead-link'],
  ['<a routerLink="/x" hidden></a>', 'warning dead-link'],
  ['<p [hidden]="true"><a routerLink="/x"></a></p>', 'warning dead-link'],
  ['<a routerLink="/x" [attr.hidden]="true"></a>', 'warning dead-link'],
  ['<a routerLink="/x" target="_self"></a>', 'error dead-link'],
  ['<a routerLink="/x" [attr.target]="where"></a>', 'error dead-link'],
  ['<button routerLink="/x" target="_blank"></button>', 'error dead-link'],
  ['<a routerLink="/x" [hidden]="isBusy"></a>', 'error dead-link'],
  ['<a routerLink="/x" [hidden]="isFolded" (click)="isFolded = false"></a>', 'error dead-link'],
  ['<a routerLink="/about" target="_blank"></a>', ''],
])('a link that the router may never follow, %s, is %p', (template, expected) => {
  expect(verdictOn(template, { members: '@Input() where; isFolded = true;' })).toBe(expected);
});

it.each([
  ['<a [routerLink]="tree" target="_blank"></a>', "tree = this.router.createUrlTree(['/x']);"],
  ['', "go() { const url = this.router.serializeUrl(this.router.createUrlTree(['/x'])); window.open(url); }"],
])('a tree that only opens in a new window is a warning: %s %s', (template, members) => {
  expect(verdictOn(template, { members })).toBe('warning dead-link');
});

describe('a link whose path is tidied', () => {
  it.each([
    ['/shop/007', '/shop/7'],
    ['/SHOP/1/Reviews', '/shop/1/reviews'],
    ['/shop/01/Plain', '/shop/1/Plain'],
    ['/admin/day/2026.03.05', '/Admin/day/2026-03-05'],
    ['/Shop/{{ id }}', '/shop/:id'],
  ])('such as %s is a warning that names %s', (url, clean) => {
    expect(findingsOf(`<a routerLink="${url}"></a>`)).toMatchObject([
      { severity: 'warning', message: expect.stringContaining(`Link to ${clean}.`) },
    ]);
  });

  it.each(['/About', '/shop/1/plain', '/SALE/1', '/Shop/x'])('is not %s', (url) => {
    expect(verdictOn(`<a routerLink="${url}"></a>`)).toBe('error dead-link');
  });

  it('is dead without the provider', () => {
    expect(verdictOn('<a routerLink="/shop/007"></a>', { providers: '' })).toBe('error dead-link');
  });
});

describe('bad-query', () => {
  it.each([
    `<a routerLink="/shop/1" [queryParams]="{ sort: 'nmae' }"></a>`,
    `<a [routerLink]="['/shop', id, 'reviews']" [queryParams]="{ stars: 1.5 }"></a>`,
    `<a routerLink="reviews" [queryParams]="{ sort: 'nmae' }"></a>`,
    `<a [routerLink]="shop | commands: { id: 1 }" [queryParams]="{ sort: 'nmae' }"></a>`,
    `<a [routerLink]="[]" [queryParams]="{ p: 'two' }"></a>`,
    `<a routerLink="." [queryParams]="{ ids: [1, 'x'] }"></a>`,
    `<a routerLink="." [queryParams]="{ pg: 'two' }"></a>`,
  ])('finds %s', (template) => {
    expect(verdictOn(template)).toBe('error bad-query');
  });

  it.each([
    `this.router.navigate(toCommands(shop, { id: 1 }), { queryParams: { sort: 'nmae' } })`,
    `this.router.navigate([], { relativeTo: this.route, queryParams: { sort: 'nmae' } })`,
    `this.router.navigate([], { queryParams: { ...more, sort: 'nmae' } })`,
    `this.router.navigateByUrl('/shop/1?sort=nmae')`,
    `this.router.navigateByUrl(this.router.createUrlTree(['/shop', 1], { queryParams: { sort: 'nmae' } }))`,
  ])('finds %s once, and says what the key takes', (code) => {
    expect(findingsOf('', { members: `go() { ${code}; }` })).toMatchObject([
      { rule: 'bad-query', message: expect.stringContaining('Its sort takes one of name, price, and not "nmae".') },
    ]);
  });

  it.each([
    `<a routerLink="/shop/1" [queryParams]="{ sort: 'NAME', p: '02', other: 'x', page: 'x' }"></a>`,
    `<a routerLink="/shop/1" [queryParams]="{ sort: chosen, p: null, stars: 'x' }"></a>`,
    `<a routerLink="/shop/1" [queryParams]="{ sort: 'nmae' }" queryParamsHandling="preserve"></a>`,
    `<a [routerLink]="['/', { outlets: { primary: ['shop', 1], side: ['help'] } }]" [queryParams]="{ sort: 'x' }"></a>`,
    `<a routerLink="/old" [queryParams]="{ sort: 'nmae' }"></a>`,
    `<a routerLink="/about" [queryParams]="{ sort: 'nmae' }"></a>`,
  ])('leaves %s', (template) => {
    expect(verdictOn(template)).toBe('');
  });

  it.each([
    "this.router.navigate([], { queryParams: { sort: 'x', ...more } })",
    "const queryParams = { sort: 'x' }; Object.assign(queryParams, more); this.router.navigate([], { queryParams })",
  ])('leaves a value that may be overridden: %s', (code) => {
    expect(verdictOn('', { members: `go(more) { ${code}; }` })).toBe('');
  });
});

describe('plain-href', () => {
  it.each(['/abuot', '/shop/x?a=1', '/api/export'])('finds %s', (href) => {
    expect(verdictOn(`<a href="${href}"></a>`)).toBe('warning plain-href');
  });

  it.each([
    ...['/about/?a#b', '/shop/007', '/terms.pdf', '/blog/1', '//example.com/x', 'https://example.com/x', '#x', 'x'].map(
      (href) => `href="${href}"`,
    ),
    'href="/x" target="_self"',
    'href="/x" download',
    'href="/x" routerLink="/about"',
    '[href]="url"',
  ])('leaves <a %s>', (attributes) => {
    expect(verdictOn(`<a ${attributes}></a>`, { ignore: ['/blog/**'] })).toBe('');
  });
});
