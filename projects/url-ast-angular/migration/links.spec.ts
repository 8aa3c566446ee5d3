import { once } from '../analysis/collections';
import { App, outcomesOf } from './fixtures/apps';

const DECLARATIONS = `
  type Id = string & { readonly brand: 'id' };
  enum Tab { Info = 'info' }
  interface Row { id: number; slug: string; parent?: Row; code: string | null }
  const PATHS = { items: '/items', about: 'about' };`;

const MEMBERS = `
  router = inject(Router); route = inject(ActivatedRoute);
  id = 1; slug = ''; branded!: Id; either!: string | number; maybe?: number; loose: any; flag = true;
  row!: Row; rows: Row[] = []; commands = ['/about']; section = 'docs'; paths = PATHS;
  current = signal<Row | undefined>(undefined); given = input.required<Row>(); row$!: Observable<Row>; rows$!: Observable<Row[]>;
  readonly fixed = '/items'; changing = '/about';
  private hidden = 7; generic!: T;`;

const fileOf = (template: string, body: string) => `import { Component, inject, input, signal } from '@angular/core';
import { ActivatedRoute, createUrlTreeFromSnapshot, Router, RouterLink } from '@angular/router';
import { Observable } from 'rxjs';
${DECLARATIONS}
@Component({ imports: [RouterLink], templateUrl: '${template}' })
export class Subject<T extends Row> {${MEMBERS}
  async go(id: number, router: Router, extras: object) {
${body}
  }
}`;

describe('a link in code', () => {
  const CASES = [
    ["router.navigate(['/'])", 'router.navigate(toCommands(home))'],
    ["router.navigate(['/items/new'])", 'router.navigate(toCommands(itemsNew))'],
    ["router.navigate(['/items', id])", 'router.navigate(toCommands(item, { id }))'],
    ["router.navigate(['/items', this.row.slug, 'edit'])", 'toCommands(itemEdit, { id: this.row.slug })'],
    ["router.navigate(['/items', 7], { fragment: 'a' })", "navigate(toCommands(item, { id: 7 }), { fragment: 'a' })"],
    ["router.navigate(['/about'], { relativeTo: this.route })", '(toCommands(about), { relativeTo: this.route })'],
    ["router.navigate(['/items', Tab.Info])", 'toCommands(item, { id: Tab.Info })'],
    ["router.navigate(['/items', this.branded])", '{ id: this.branded }'],
    ["router.navigate(['/items', this.either])", '{ id: this.either }'],
    ["router.navigate(['/items', this.maybe!])", '{ id: this.maybe! }'],
    ["router.navigate(['/items', this.generic.id])", '{ id: this.generic.id }'],
    ["router.navigate(['/items', await Promise.resolve(1)])", '{ id: await Promise.resolve(1) }'],
    ["if (this.row.parent) router.navigate(['/items', this.row.parent.id])", '{ id: this.row.parent.id }'],
    ['router.navigate([PATHS.items, id])', 'toCommands(item, { id })'],
    ['router.navigate([`/${PATHS.about}`])', 'toCommands(about)'],
    ["router.navigate(['/about'] as const)", 'navigate(toCommands(about));'],
    ["router.navigate(['/old'])", 'toCommands(old)'],
    ["router.createUrlTree(['/about'])", 'router.createUrlTree(toCommands(about))'],
    [
      "router.navigateByUrl(router.createUrlTree(['/about']))",
      'navigateByUrl(router.createUrlTree(toCommands(about)))',
    ],
    ["createUrlTreeFromSnapshot(this.route.snapshot, ['/about'])", '(this.route.snapshot, toCommands(about))'],
    ["router.navigate(['about'], { replaceUrl: true })", 'navigate(toCommands(about), { replaceUrl: true })'],
    ["router.navigate([''])", 'toCommands(home)'],
    ["router.navigate(['./items/', id])", 'toCommands(item, { id })'],
    ["router.navigate(['/', 'items', 'new'])", 'toCommands(itemsNew)'],
    ["router.navigate(['/items/7'])", "toCommands(item, { id: '7' })"],
    ["router.navigate(['/items/' + id + '/edit'])", 'toCommands(itemEdit, { id })'],
    ['router.navigate([`items/${this.row.id}`])', 'toCommands(item, { id: this.row.id })'],
    ["router.navigateByUrl('/about', { replaceUrl: true })", 'navigateByUrl(about.href(), { replaceUrl: true })'],
    ["router.parseUrl('items/' + id)", 'parseUrl(item.href({ id: String(id) }))'],
    ['router.navigateByUrl(`${PATHS.items}/7/edit`)', "itemEdit.href({ id: '7' })"],
    ["{ const to = ['/items', id]; log(); await router.navigate(to) }", 'const to = toCommands(item, { id });'],
    ["{ const to = '/items/' + id; router.navigateByUrl(to) }", 'const to = item.href({ id: String(id) });'],
    ['router.navigate([this.fixed, id])', 'toCommands(item, { id })'],

    ["router.navigate(['about'], extras)", 'relative'],
    ["router.navigate(['about'], { ...extras })", 'relative'],
    ["router.navigate(['../about'])", 'relative'],
    ["router.navigate(['/items/' + this.slug])", 'maySplit'],
    ["router.navigate([1 + id + '/items'])", 'notInPlace'],
    ["router.navigateByUrl('/items/' + this.slug)", 'textInUrl'],
    ["router.navigateByUrl('/items/p' + id)", 'partOfSegment'],
    ...['/about?a=1', '/about#a', '/about/', '/items/a%20b', '/items/1;a=2'].map((url) => [
      `router.parseUrl('${url}')`,
      'oddUrl',
    ]),
    ["{ const to = ['/items', this.slug]; if (this.slug) router.navigate(to) }", 'notInPlace'],
    ["{ const to = ['/items', this.slug]; if (!this.slug) return; router.navigate(to) }", 'notInPlace'],
    ["{ const to = ['/items', this.slug]; this.slug && router.navigate(to) }", 'notInPlace'],
    ["{ const to = ['/items']; to.push('new'); router.navigate(to) }", 'notInPlace'],
    ["{ const to: string[] = ['/about']; router.navigate(to) }", 'notInPlace'],
    ['router.navigate([this.changing])', 'notInPlace'],
    ["router.navigate(['edit'], { relativeTo: this.route })", 'relative'],
    ['router.navigate([], { queryParams: { a: 1 } })', 'router.navigate([], '],
    ['router.navigate(this.commands)', 'notInPlace'],
    ["router.navigate(['/items', ...this.commands])", 'notInPlace'],
    ["this.loose.router.navigate(['/about'])", 'notRouter'],
    ["router.navigate(['/items', this.maybe])", 'mayBeAbsent'],
    ["router.navigate(['/items', this.row.code])", 'mayBeAbsent'],
    ["router.navigate(['/items', this.current()?.id])", 'mayBeAbsent'],
    ["router.navigate(['/items', this.loose])", 'typeUnknown'],
    ["router.navigate(['/items', this.flag])", 'notText'],
    ["router.navigate(['/items', id, { tab: 1 }])", 'notText'],
    ["router.navigate(['/items', ''])", 'unwritable'],
    ["router.navigate(['/items', '..'])", 'unwritable'],
    ["router.navigate(['/items', /* the row */ id])", 'hasComment'],
    ["router.navigate(['/nowhere'])", 'noRoute'],
    ["router.navigate(['/docs', this.slug])", 'severalRoutes'],
  ];
  const outcomes = once(() => {
    const body = CASES.map(([code], index) => `${code}; // CASE ${index} `).join('\n');
    return outcomesOf(
      new App({ 'src/a.page.ts': fileOf('a.html', body), 'src/a.html': '' }).withPackages(),
      'src/a.page.ts',
    );
  });

  it.each(CASES.map((row, index) => [...row, index] as const))('%s: %s', (_, expected, index) => {
    expect(outcomes()(Number(index))).toContain(expected);
  });
});

describe('a link in a template', () => {
  const link = (commands: string) => `<a [routerLink]="${commands}"></a>`;
  const toItem = (value: string) => link(`['/items', ${value}]`);
  const moved = (value: string) => `[routerLink]="urls.item | commands: { id: ${value} }"`;
  const CASES = [
    ['<a routerLink="/about" fragment="top"></a>', '<a [routerLink]="urls.about | commands" fragment="top"></a>'],
    [link('[fixed, row.id]'), moved('row.id')],
    ['<a routerLink="{{ fixed }}/new"></a>', '"urls.itemsNew | commands"'],
    [link('changing'), 'notInPlace'],
    [`@for (fixed of slug; track fixed) { ${link('[fixed, id]')} }`, 'notInPlace'],
    ['<a routerLink="/about/"></a>', '"urls.about | commands"'],
    ['<a routerLink="/items/7"></a>', moved("'7'")],
    ["<a routerLink='/items/a'></a>", `[routerLink]='urls.item | commands: { id: "a" }'`],
    [`<a routerLink="/items/it's"></a>`, moved("'it\\'s'")],
    [link("'/about'"), '"urls.about | commands"'],
    [link("['/', 'items', 'new']"), '"urls.itemsNew | commands"'],
    [link("['/items/', slug, 'edit']"), '"urls.itemEdit | commands: { id: slug }"'],
    [`<a [routerLink]="['/items', id]" [queryParams]="{ a: 1 }"></a>`, '| commands: { id }" [queryParams]="{ a: 1 }">'],
    ['<a routerLink="/items/{{ row.id }}"></a>', moved('row.id')],
    ['<a routerLink="/items/{{row.id}}/edit"></a>', '"urls.itemEdit | commands: { id: row.id }"'],
    [link("'/items/' + row.id + '/edit'"), '"urls.itemEdit | commands: { id: row.id }"'],
    [link('`/items/${row.id}`'), moved('row.id')],
    [toItem("flag &amp;&amp; id ? 'a' : slug"), moved("flag && id ? 'a' : slug")],
    [toItem("'p' + slug"), moved("'p' + slug")],
    [toItem('given().slug'), moved('given().slug')],
    [toItem('current()!.id'), moved('current()!.id')],
    [toItem('maybe ?? 0'), moved('maybe ?? 0')],
    [toItem('generic.id'), moved('generic.id')],
    [toItem('slug | lowercase'), moved('slug | lowercase')],
    [toItem('hidden'), moved('hidden')],
    [`@for (one of rows; track one) { ${toItem('one.id')} }`, moved('one.id')],
    [
      `@for (one of rows$ | async; track one; let i = $index) { <a routerLink="/items/{{ i + 1 }}"></a> }`,
      moved('i + 1'),
    ],
    [`@if (row$ | async; as row) { ${toItem('row.id')} }`, moved('row.id')],
    [`@if (row.parent) { ${toItem('row.parent.id')} }`, moved('row.parent.id')],
    [`@if (!maybe) {} @else { ${toItem('maybe')} }`, moved('maybe')],
    [`@if (flag) { @let own = row.slug; ${toItem('own')} }`, moved('own')],
    [`<p *ngFor="let one of rows | slice: 1">${toItem('one.id')}</p>`, moved('one.id')],
    [`<a *ngIf="current() as one" [routerLink]="['/items', one.id]"></a>`, moved('one.id')],
    [`@defer { ${toItem('row.id')} }`, moved('row.id')],

    ['<a routerLink="edit"></a>', 'relative'],
    [link("['../', id]"), 'relative'],
    [link('[]'), link('[]')],
    [link('commands'), 'notInPlace'],
    [link("flag ? ['/about'] : null"), 'notInPlace'],
    ['<a routerLink="/items/{{ slug }}"></a>', 'maySplit'],
    [link("'/items/' + either"), 'maySplit'],
    ['<a routerLink="/items/p{{ id }}"></a>', 'partOfSegment'],
    [toItem('maybe'), 'mayBeAbsent'],
    [toItem('row.parent?.id'), 'mayBeAbsent'],
    [toItem('(row$ | async)?.id'), 'mayBeAbsent'],
    [`@if (maybe) {} @else { ${toItem('maybe')} }`, 'mayBeAbsent'],
    [`@for (maybe of rows; track maybe) {} @empty { ${toItem('maybe')} }`, 'mayBeAbsent'],
    [toItem('loose'), 'typeUnknown'],
    [toItem('$any(id)'), 'typeUnknown'],
    [toItem('slug | own'), 'typeUnknown'],
    [`<ng-template let-row>${toItem('row.id')}</ng-template>`, 'typeUnknown'],
    [toItem('id, { tab: 1 }'), 'notText'],
    [toItem('row'), 'notText'],
    [link("['/about'] // why"), 'hasComment'],
    [link("['/', paths.about]"), 'severalRoutes'],
    ['<a routerLink="/nowhere"></a>', 'noRoute'],
    ['<a routerLink="/about" i18n-routerLink></a>', 'linkTranslated'],
    [`<a (click)="router.navigate(['/about'])"></a>`, 'calledInTemplate'],
  ];
  const outcomes = once(() => {
    const template = CASES.map(([html], index) => `${html} <!-- CASE ${index} -->`).join('\n');
    return outcomesOf(
      new App({ 'src/a.page.ts': fileOf('a.html', ''), 'src/a.html': template }).withPackages(),
      'src/a.html',
    );
  });

  it.each(CASES.map((row, index) => [...row, index] as const))('%s: %s', (_, expected, index) => {
    expect(outcomes()(Number(index))).toContain(expected);
  });
});
