import { auditFiles, auditSubject, mainOf, outcomeOf, ROUTES } from './fixtures/apps';

const ofBody = (body, members = '', beside = '') =>
  outcomeOf(auditSubject({ members: `${members} go(id: number, text: string, any) { ${body} }`, beside }));

describe('a call of the router', () => {
  it.each([
    [`navigate(['/owners', id])`, 'checked'],
    [`navigate(['owners', id])`, 'checked'],
    [`navigate(['edit'])`, '/edit'],
    [`navigate(['edit'], { relativeTo: this.route })`, 'checked'],
    [`navigate(['edt'], { relativeTo: this.route })`, '/owners/:id/edt'],
    [`navigate(['7', 'edt'], { relativeTo: this.route.parent })`, '/owners/7/edt'],
    [`navigate(['edt'], { relativeTo: this.route.firstChild })`, 'not checkable'],
    [`navigate(['edit'], { relativeTo: any ? any.route : null })`, 'not checkable'],
    [`navigate(['edit'], any ? { relativeTo: this.route } : {})`, 'not checkable'],
    [`navigate(['edt'], any)`, 'not checkable'],
    [`navigate([], any)`, 'checked'],
    [`navigate(['.'], { relativeTo: any })`, 'checked'],
    [`navigate(['/owners', ...any])`, 'checked'],
    [`navigate(['/owner', ...any])`, '/owner/**'],
    [`navigate(['/owners', 7, this.route.snapshot.params, 'edit'])`, 'not checkable'],
    [`navigate(['/owners', 7, any.filters, 'edit'])`, 'not checkable'],
    [`navigate(['/owners', any.slug, 'edt'])`, '/owners/:slug/edt'],
    [`navigate(['/about', text])`, '/about/:text'],
    [`navigateByUrl('/owners/7;tab=2/edit?a=b#c')`, 'checked'],
    [`navigateByUrl('about')`, 'checked'],
    [`navigateByUrl('/%61bout')`, 'checked'],
    [`navigateByUrl('/About')`, '/About'],
    [`navigateByUrl('/about/')`, '/about/'],
    [`navigateByUrl('/about(side:help/7)')`, 'checked'],
    [`navigateByUrl('/about(side:hlep/7)')`, '/(side:hlep/7)'],
    ['navigateByUrl(`/owners/${id}/edt`)', '/owners/:id/edt'],
    ['navigateByUrl(`/files/${text}`)', 'not checkable'],
    ['navigateByUrl(`/files/${encodeURIComponent(text)}`)', '/files/:text'],
    ['navigateByUrl(`/about?q=${text}`)', 'checked'],
    [`navigateByUrl(any.returnUrl || '/hoem')`, '/hoem'],
    [`navigateByUrl(this.route.snapshot.queryParamMap.get('to') ?? '/hoem')`, '/hoem'],
    [`navigateByUrl((any.base ?? '/docs') + '/edit')`, 'not checkable'],
    [`navigateByUrl(text)`, 'not checkable'],
    [`navigateByUrl(this.router.url)`, 'checked'],
    [`createUrlTree(['/abuot'])`, '/abuot'],
    [`parseUrl('/abuot')`, '/abuot'],
    [`parseUrl('/abuot?a=1').queryParams`, 'no link'],
  ])('%s gives %s', (call, outcome) => {
    expect(ofBody(`this.router.${call};`)).toBe(outcome);
  });

  it.each([
    `const guard = () => inject(Router).parseUrl('/abuot');`,
    `function leave(to: Router) { to.navigate(['/abuot']); }`,
    `class A { constructor(private r: Router) {} go() { this.r.navigate(['/abuot']); } }`,
    `class A { constructor(protected r: Router) {} } class B extends A { go() { this.r?.navigate(['/abuot']); } }`,
    `class A { private r; constructor(r: Router) { this.r = r; } go() { this.r.navigate(['/abuot']); } }`,
    `class A { #i = inject(Injector); go() { this.#i.get(Router).navigate(['/abuot']); } }`,
    `class A { constructor(@Inject(Router) private r: any) {} go() { this.r.navigate(['/abuot']); } }`,
    `import { createUrlTreeFromSnapshot as treeOf } from '@angular/router'; const guard = (at) => treeOf(at, ['/abuot']);`,
    `const store = (r = inject(Router)) => ({ go: () => r.navigate(['/abuot']) });`,
  ])('is known in %s', (beside) => {
    expect(ofBody('', '', beside)).toBe('/abuot');
  });

  it("is not taken for the app's own method of that name", () => {
    const beside = `@Injectable() class Wizard { navigate(step) {} }`;
    expect(ofBody(`this.wizard.navigate(['/abuot']);`, 'wizard = inject(Wizard);', beside)).toBe('no link');
  });

  it('is not judged where only its name says that it is the router', () => {
    expect(ofBody(`any.router.navigate(['/abuot']);`)).toBe('not checkable');
  });

  it.each([
    `const tree = this.router.parseUrl('/docs'); return tree.queryParams;`,
    `const { queryParams } = this.router.parseUrl('/docs');`,
    `return this.router.isActive(this.router.createUrlTree(['/docs']), false);`,
    `const base = this.router.createUrlTree(['/docs']).toString(); location.href = base + '/intro';`,
    `return this.router.url.startsWith(typedUrl('docs').href());`,
    `const base = toCommands(typedUrl('docs')); return [...base, 'intro'];`,
  ])('is no link where it is only an ingredient, as in %s', (body) => {
    expect(ofBody(body)).toBe('no link');
  });

  it('is one link with the tree that it is given, and one finding wherever that is made', () => {
    const nested = auditSubject({ members: `go() { this.router.navigateByUrl(this.router.parseUrl('/a')); }` });
    const apart = auditSubject({
      members: `tree = this.router.parseUrl('/a'); go() { this.router.navigateByUrl(this.tree); }`,
    });
    expect({ links: nested.links.total, outcome: outcomeOf(nested) }).toEqual({ links: 1, outcome: '/a' });
    expect({ links: apart.links.total, outcome: outcomeOf(apart) }).toEqual({ links: 2, outcome: '/a' });
  });

  it.each([
    ['{ provide: UrlSerializer, useClass: Page }', `navigateByUrl('/About')`, 'not checkable'],
    ['provideTypedUrls()', `navigateByUrl('/about/')`, 'checked'],
    ['provideTypedUrls()', `navigateByUrl('/abuot/')`, '/abuot'],
    ['provideTypedUrls()', `navigate(['/abuot'])`, '/abuot'],
    ['{ provide: UrlHandlingStrategy, useClass: Page }', `navigate(['/old'])`, 'not checkable'],
  ])('beside %s, %s gives %s', (provider, call, outcome) => {
    const code = `const routes = ${ROUTES}; const guard = () => inject(Router).${call};`;
    expect(outcomeOf(auditFiles({ 'src/main.ts': mainOf(code, provider) }))).toBe(outcome);
  });
});

describe('a path', () => {
  const ofPath = (path, members = '', beside = '') => ofBody(`this.router.navigateByUrl(${path});`, members, beside);

  it.each([
    ['PATH', `const PATH = '/abuot' as const;`],
    [`'/' + Paths.About`, `enum Paths { About = 'abuot' }`],
    ['Paths.about', `class Paths { static readonly about = '/abuot'; }`],
    ['Paths.about', `namespace Paths { export const about = '/abuot'; }`],
    [`PATHS['info'].about`, `const PATHS = Object.freeze({ info: { ...{ about: '/abuot' } } });`],
    ['about', `const { info: [about] } = { info: ['/abuot'] };`],
    [`pathOf('abuot')`, 'function pathOf(name: string, root = "/") { return `${root}${name}`; }'],
    [
      `pathOf('b')`,
      `function pathOf(kind) { switch (kind) { case 'a': return '/about'; case 'b': return '/abuot'; } }`,
    ],
    [`pathOf(true)`, `const pathOf = (isOdd) => { if (!isOdd) return '/about'; return '/abuot'; };`],
    [`join('', 'abuot')`, `const join = (...words) => words.join('/');`],
    [`'/:name'.replace(':name', 'ABUOT').toLowerCase()`, ''],
    [
      `new Joiner('/', '/abuot').toString()`,
      `class Joiner { private parts; constructor(...parts) { this.parts = parts; }
      toString() { let url = this.parts.join('/'); url = url.replace(/\\/+/g, '/'); return url; } }`,
    ],
    [
      'inject(Paths).about()',
      `@Injectable() class Paths { private base = '/'; about() { return this.base + 'abuot'; } }`,
    ],
  ])('is followed through %s', (path, beside) => {
    expect(ofPath(path, '', beside)).toBe('/abuot');
  });

  it.each([
    [`path = '/abuot';`, '/abuot'],
    [`get path() { return '/abuot'; }`, '/abuot'],
    [`get path() { return this.isOn ? '/about' : '/abuot'; }`, '/abuot'],
    [`path = ''; ngOnInit() { this.path = '/abuot'; }`, '/abuot'],
    [`path = '/abuot'; constructor() { this.path = '/about'; }`, 'checked'],
    [`path = '/abuot'; mend() { this.path = '/about'; }`, 'not checkable'],
    [`path = '/abuot'; load(data) { Object.assign(this, data); }`, 'not checkable'],
    [`path = '/abuot'; save() { this.update(); }`, '/abuot'],
    [`n = 1; next() { this.n++; } get path() { return '/owners/' + this.n + '/edt'; }`, '/owners/1/edt'],
    [`path = '';`, 'not checkable'],
    [`@Input() path = '/abuot';`, 'not checkable'],
    [`path = '/abuot'; copy(other) { other.path = '/about'; }`, 'not checkable'],
    [`id = ''; get path() { return '/owners/' + this.id + '/edit'; }`, 'checked'],
    [`base = this.isOn ? '/docs' : '/about'; get path() { return this.base + '/intro'; }`, 'not checkable'],
  ])('in the field %s gives %s', (members, outcome) => {
    expect(ofPath('this.path', members)).toBe(outcome);
  });

  it.each([
    [`path = signal('/abuot');`, '/abuot'],
    [`path = signal('/abuot'); mend() { this.path.set('/about'); }`, 'not checkable'],
    [`path = input('/abuot');`, 'not checkable'],
    ['n = input.required<number>(); path = computed(() => `/about/${this.n()}`);', '/about/:n'],
    ['path = toSignal(of(7).pipe(filter(Boolean), map((n) => `/owner/${n}`)));', '/owner/7'],
  ])('in the signal %s gives %s', (members, outcome) => {
    expect(ofPath('this.path()', members)).toBe(outcome);
  });

  it.each([
    [`let path = '/abuot'; path = '/about';`, 'checked'],
    [`let path = '/docs'; path += '/outro';`, '/docs/outro'],
    [`let path = '/abuot'; if (any) path = '/about';`, 'not checkable'],
    [`let path; if (any) { path = '/about'; } else { path = '/docs/intro'; }`, 'checked'],
    [`let path = '/docs'; for (const word of any) path += '/' + word;`, 'not checkable'],
    [`let path = '/abuot'; any.forEach((one) => (path = one));`, 'not checkable'],
    [`let path = '/abuot'; [path] = any;`, 'not checkable'],
    [`const words = ['docs']; words.push('outro'); const path = words.join('/');`, '/docs/outro'],
    [`const to = { path: '/abuot' }; to.path = '/about'; const { path } = to;`, 'checked'],
    [`const base = '/about'; const path = base + (base.includes('?') ? '&' : '?') + 'a=b';`, 'not checkable'],
    [`const path = any ? '/about' : 'none'; if (path !== 'none')`, 'not checkable'],
    [`const path = any ? '/about' : '/abuot';`, '/abuot'],
    [
      `let path = '/about?'; ${Array.from({ length: 40 }, (_, n) => `if (any.k${n}) path += '&k${n}=' + any.k${n};`).join('')}`,
      'checked',
    ],
    [`const path = { a: '/about', b: '/abuot' }[text];`, 'not checkable'],
  ])('after %s gives %s', (statements, outcome) => {
    expect(ofBody(`${statements} this.router.navigateByUrl(path);`)).toBe(outcome);
  });

  it('is not judged where an heir has another', () => {
    const beside = `class Base { router = inject(Router); path = '/abuot'; go() { this.router.navigateByUrl(this.path); } }
      class Heir extends Base { override path = '/about'; }`;
    expect(ofBody('', '', beside)).toBe('not checkable');
  });

  it('is not judged where a method changes it', () => {
    const members = `add(commands) { this.addAll(commands); } addAll(commands) { commands.push('intro'); }`;
    expect(ofBody(`const commands = ['/docs']; this.add(commands); this.router.navigate(commands);`, members)).toBe(
      'not checkable',
    );
  });

  it('is not judged where a provider replaces its service', () => {
    const beside = `@Injectable() class Paths { login = '/abuot'; } const own = { provide: Paths, useValue: { login: '/about' } };`;
    expect(ofPath('this.paths.login', 'paths: Paths = inject(Paths);', beside)).toBe('not checkable');
  });

  it("is not taken from a model's first value", () => {
    const beside = `class Tab { path = '/abuot'; } function open(tab: Tab) { inject(Router).navigateByUrl(tab.path); }`;
    expect(ofBody('', '', beside)).toBe('not checkable');
  });

  it.each([
    ['a function that calls itself', 'const pathOf = (n) => pathOf(n + 1); const PATH = pathOf(0);'],
    ['an object that reads itself', 'const o = { get a() { return o.a; } }; const PATH = o.a;'],
    ['a very long chain', `const PATH = ${Array(5000).fill('x').join(' + ')};`],
    [
      'calls that double at each level',
      `const f0 = (x) => x; ${Array.from({ length: 40 }, (_, n) => `const f${n + 1} = (x) => f${n}(x) + f${n}(x);`).join('')}
       const PATH = f40(any);`,
    ],
  ])('is given up over %s', (_, beside) => {
    expect(ofPath('PATH', '', beside)).toBe('not checkable');
  });
});
