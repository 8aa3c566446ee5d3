import { auditCode, auditSubject, outcomeOf, pathsOf } from './fixtures/apps';

const URLS = `import { z } from 'zod';
  const lang = typedUrl(':lang.enum[en,de]=en');
  const product = lang.child('product/:id.int');
  const list = lang.child('list/:page?sort.enum[name,price]', { page: intBetween(1, 9) });
  const docs = typedUrl('docs/[...path]');
  const version = typedUrl('api/v[major.int]');
  const color = typedUrl('color/:hex', { hex: /^[0-9a-f]{3}$/ });
  const user = typedUrl('user/:name', { name: z.string().min(5) });
  const size = typedUrl('size/:size.enum[s,m]', {}, { lenient: true });
  const order = typedUrl('order/:id.int');
  const inbox = typedUrl('inbox');
  const report = typedUrl('report/:id.int');
  const help = typedUrl('help/:id.int');
  const gone = typedUrl('gone/:id.int');`;

const ROUTES = `[
  toRoute(docs, { component: Page }),
  { matcher: version, component: Page },
  toRoute(color, { component: Page }),
  { ...toRoute(user, { component: Page }), canActivate: [isKnown] },
  toRoute(size, { component: Page }),
  { path: 'order/:id', component: Page, canActivate: [validateUrl(order)] },
  { path: 'sales', children: [toRoute(inbox, { component: Subject }), toRoute(report, { component: Page })] },
  toRoute(help, { component: Page, outlet: 'side' }),
  toRoute(lang, { children: [toRoute(product, { component: Page }), toRoute(list, { component: Page }, { fallback: '/404' })] }),
  { path: '**', component: NotFound },
]`;

const auditTyped = (subject) => auditSubject({ beside: URLS, routes: ROUTES, ...subject });

describe('a typed route', () => {
  it('is listed as Angular would spell it', () => {
    expect(pathsOf(auditTyped({})).slice(0, -1)).toEqual([
      '/docs/**',
      '/api/v:major',
      '/color/:hex',
      '/user/:name',
      '/size/:size',
      '/order/:id',
      '/sales',
      '/sales/inbox',
      '/sales/report/:id',
      '/help/:id',
      '/:lang',
      '/:lang/product/:id',
      '/:lang/list/:page',
    ]);
  });

  it.each([
    '/product/7',
    '/de/product/7',
    '/de',
    '/list/9?sort=price',
    '/docs/a/b/c',
    '/api/v2',
    '/color/0af',
    '/user/al',
    '/order/7',
  ])('serves %s', (url) => {
    expect(outcomeOf(auditTyped({ members: `tree = this.router.parseUrl('${url}');` }))).toBe('checked');
  });

  it.each([
    '/size/M',
    '/product/abc',
    '/fr/product/7',
    '/list/10',
    '/docs',
    '/api/2',
    '/api/vx',
    '/color/red',
    '/size/xl',
    '/order/x',
  ])('refuses %s', (url) => {
    expect(outcomeOf(auditTyped({ members: `tree = this.router.parseUrl('${url}');` }))).toBe(url);
  });

  it('refuses a number in a template too', () => {
    expect(outcomeOf(auditTyped({ template: `<a [routerLink]="['/product', -1]"></a>` }))).toBe('/product/-1');
  });

  it('says what it expected', () => {
    const { findings } = auditTyped({ template: '<a routerLink="/color/red"></a>' });
    expect(findings[0].message).toBe(
      '/color/red is refused by the route /color/:hex. Its hex takes text that matches /^[0-9a-f]{3}$/, and not "red".',
    );
  });

  it('is dead for a bad query value only if it has a fallback', () => {
    expect(outcomeOf(auditTyped({ template: `<a routerLink="/list/1" [queryParams]="{ sort: 'age' }"></a>` }))).toBe(
      '/list/1',
    );
    const unguarded = auditCode(`const routes = [toRoute(typedUrl('a?n.int'), { component: Page })];
      const guard = () => inject(Router).parseUrl('/a?n=x');`);
    expect(outcomeOf(unguarded)).toBe('bad-query /a');
  });

  it('passes a bad value on to the next route only if it has no fallback', () => {
    const withOptions = (options) =>
      auditCode(`const routes = [toRoute(typedUrl('a/:id.int'), { component: Page }, ${options}), { path: 'a/new', component: Page }];
        const guard = () => inject(Router).parseUrl('/a/new');`);
    expect(outcomeOf(withOptions('{}'))).toBe('checked');
    expect(outcomeOf(withOptions(`{ fallback: '/404' }`))).toBe('unreachable-route /a/new, /a/new');
  });

  it('is unknown where its template is', () => {
    const report =
      auditCode(`const routes = [toRoute(typedUrl('a//b'), {}), toRoute(typedUrl(text), {}), toRoute(typedUrl(':n', { n: intBetween(5, 1) }), {})];
      const guard = () => inject(Router).parseUrl('/c');`);
    expect({ paths: pathsOf(report), outcome: outcomeOf(report) }).toEqual({
      paths: [null, null, null],
      outcome: 'not checkable',
    });
  });

  it('may come from createValidatedRoutes, or give its path to a plain one', () => {
    const report = auditCode(
      `const routes = createValidatedRoutes([{ path: typedUrl('a/:id.int').path, component: Page }]);`,
    );
    expect(pathsOf(report)).toEqual(['/a/:id']);
  });
});

describe('a typed link', () => {
  it.each([
    ['product.href({ id: 7 })', 'checked'],
    [`docs.urlTree({ path: ['a', 'b'] })`, 'checked'],
    ['version.href({ major: 2 })', 'checked'],
    ['gone.href({ id: 7 })', '/gone/:id'],
    ['gone.urlTree(values)', '/gone/:id'],
    ['this.router.navigate(toCommands(gone, { id: 7 }))', '/gone/:id'],
    ['report.href({ id: 7 })', '/report/:id'],
    [`typedUrl('?page.int').href()`, 'checked'],
    [`typedUrl('https://example.com/gone').href()`, 'checked'],
    [`urlTemplate('/api/gone').href()`, 'no link'],
    [`this.router.navigateByUrl(urlTemplate('/gone').href())`, '/gone'],
    [`typedUrl('sales').href() + '/inbox'`, 'no link'],
  ])('%s gives %s', (link, outcome) => {
    const report = auditTyped({ members: `go(values) { return ${link}; }` });
    expect(outcomeOf(report)).toBe(outcome);
    expect(report.links.total).toBe(outcome === 'no link' ? 0 : 1);
  });

  it.each([
    ['product, { from: lang }', 'checked'],
    ['gone', '/gone/:id'],
    ['report, { from: inbox }', 'checked'],
    ['report', '/report/:id'],
    ['gone, { from: inbox }', '/sales/gone/:id'],
    [`help, { outlet: 'side' }`, 'checked'],
    [`gone, { outlet: 'side' }`, '/(side:gone/:id)'],
    ['gone, options()', 'not checkable'],
  ])('from injectLink(%s) gives %s', (args, outcome) => {
    const field = `to = injectLink(${args});`;
    expect(outcomeOf(auditTyped({ members: field, template: '<a [routerLink]="to({ id: 7 })"></a>' }))).toBe(outcome);
    expect(outcomeOf(auditTyped({ members: field, template: '<a (click)="to.navigate({ id: 7 })"></a>' }))).toBe(
      outcome,
    );
    expect(outcomeOf(auditTyped({ members: `${field} go() { return this.to({ id: 7 }); }` }))).toBe(outcome);
  });

  it.each(['link', 'commands'])('goes through the %s pipe', (pipe) => {
    const to = (url) =>
      outcomeOf(auditTyped({ members: `url = ${url};`, template: `<a [routerLink]="url | ${pipe}: { id: 7 }"></a>` }));
    expect(to('product')).toBe('checked');
    expect(to('gone')).toBe('/gone/:id');
  });

  it('is checked as the target of toRedirect, behind what stands before it', () => {
    const to = (url) =>
      auditCode(`${URLS} const routes = [{ path: 'sales', children: [toRedirect(typedUrl('r/:id.int'), ${url}), toRoute(report, { component: Page })] }];
        const guard = () => inject(Router).parseUrl('/sales/r/7');`);
    expect(outcomeOf(to('report'))).toBe('checked');
    expect(outcomeOf(to('gone'))).toBe('/sales/gone/:id');
  });
});

describe('the newer forms of a template', () => {
  const beside = `import { absoluteHref, localDate, pairs, rounded } from 'url-ast-angular';
    const post = typedUrl('post/[id.int]-[slug]#view=', { view: pairs('tab') });
    const area = typedUrl('map/@[lat],[lng]?from&to', { lat: rounded(2), lng: rounded(2), from: localDate() }, {
      check: ({ from, to }) => (to < from ? { to: 'later' } : undefined),
      push: { from: 1000 },
    });
    const gone = typedUrl('gone/[id.int]-[slug]');`;
  const routes = `[toRoute(post, { component: Subject }), toRoute(area, { component: Page }, { fallback: '/404' }), { path: '**', component: NotFound }]`;
  const outcome = (code) =>
    outcomeOf(auditSubject({ beside, routes, members: `link(id: number, slug: string) { return ${code}; }` }));

  it.each([
    "this.router.parseUrl('/post/42-oak-table#tab=a')",
    "this.router.parseUrl('/map/@1.234,-2?from=2026-01-02')",
    'this.router.navigate(["/post", `${id}-${slug}`])',
    'post.urlTree({ id, slug })',
    "absoluteHref(post, { id, slug }, 'https://example.com')",
  ])('serve %s', (code) => {
    expect(outcome(code)).toBe('checked');
  });

  it.each(['/post/42', '/post/x-oak', '/map/@x,2', '/map/@1,2?from=soon'])('refuse %s', (url) => {
    expect(outcome(`this.router.parseUrl('${url}')`)).toBe(url.split('?')[0]);
  });

  it('make an absolute link to no route a dead one', () => {
    expect(outcome("absoluteHref(gone, { id, slug }, 'https://example.com')")).toBe('/gone/:id-:slug');
  });
});

describe('everyday pages', () => {
  it.each([
    ['/a?size=25&paid=false', 'checked'],
    ['/a?size=20', 'bad-query /a'],
    ['/a?paid=maybe', 'bad-query /a'],
  ])('know a list of choices: %s is %s', (url, outcome) => {
    const report = auditCode(`const a = typedUrl('a?size&paid', { size: [10, 25, 'all'], paid: [true, false] });
      const routes = [toRoute(a, { component: Page })];
      const guard = () => inject(Router).parseUrl('${url}');`);
    expect(outcomeOf(report)).toBe(outcome);
  });

  it('take a switch for a link to its own page', () => {
    const members = 'to = injectSwitch(lang); go() { return this.to.navigate({ lang: "de" }); }';
    const report = auditTyped({ members, template: `<a [routerLink]="to({ lang: 'de' })"></a>` });
    expect([outcomeOf(report), report.links.total]).toEqual(['checked', 2]);
  });

  it.each([
    ['docs/[...path]', 'docs/v2/[...path]'],
    ['u/:name', 'u/:id.int'],
  ])('reach the route behind a redirect from %s into its own shape, %s', (from, to) => {
    const report = auditCode(`const next = typedUrl('${to}');
      const routes = [toRedirect(typedUrl('${from}'), next, { permanent: true }), toRoute(next, { component: Page })];`);
    expect(report.findings).toEqual([]);
  });
});

describe('translated paths', () => {
  const TABLE = `{ de: { product: ['produkt', 'ware'] }, fr: { product: 'produit' } }`;
  const outcome = (options, link, lang = `':lang.enum[en,de,fr]=en', {}`) =>
    outcomeOf(
      auditCode(`import { translated } from 'url-ast-angular'; import { outside } from 'some-package';
        const table = ${TABLE};
        const lang = typedUrl(${lang}, ${options});
        const [product, help] = [lang.child('product/:id.int'), lang.child('help/:id.int')];
        const routes = [toRoute(lang, { children: [toRoute(product, { component: Page }), toRoute(help, { component: Page })] })];
        const guard = (code: string) => ${link.startsWith('/') ? `inject(Router).parseUrl(\`${link}\`)` : link};`),
    );
  const KNOWN = `{ words: translated('lang', table) }`;

  it.each([
    '/de/produkt/7',
    '/de/ware/7',
    '/de/product/7',
    '/fr/produit/7',
    '/product/7',
    '/de/help/7',
    `product.urlTree({ lang: 'de', id: 7 })`,
  ])('serve %s', (link) => expect(outcome(KNOWN, link)).toBe('checked'));

  it.each(['/de/produit/7', '/produkt/7', '/de/prodkt/7', '/de/produkt/x'])('do not serve %s', (link) => {
    expect(outcome(KNOWN, link)).toBe(link);
  });

  it('give no error where the language is known only at run time', () => {
    expect(outcome(KNOWN, '/${code}/produit/7')).toMatch(/^(checked|not checkable)$/);
  });

  it.each([
    [`{ words: translated('lang', outside) }`],
    [`{ words: translated('lang', { ...table, ...outside }) }`],
    [`{ words: translated('lang', { de: { product: outside } }) }`],
    ['{ words: outside }'],
    ['outside'],
    [KNOWN, `':lang', { lang: outside }`],
  ])('give no false error under %s', (...[options, lang]) => {
    const links = ['/de/produkt/7', '/de/help/7', `product.urlTree({ lang: 'de', id: 7 })`, '/de/produkt/7/more'];
    expect(links.map((link) => outcome(options, link, lang))).toEqual([
      'not checkable',
      'checked',
      'checked',
      '/de/produkt/7/more',
    ]);
  });
});
