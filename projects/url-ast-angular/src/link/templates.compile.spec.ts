import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';

const FOLDER = 'tmp/strict-templates';

const ACCEPTED = [
  '<a [routerLink]="product | link: { id: 7 }"></a>',
  `<a [routerLink]="product | link: { id: 7, tab: 'b' }"></a>`,
  '<a [routerLink]="about | link"></a>',
  '<a [routerLink]="about | commands"></a>',
  '<a [routerLink]="product | commands: { id: row?.id }" fragment="top"></a>',
  '<a [routerLink]="toProduct({ id: 7 })" [class.on]="toProduct.isActive({ page: 2 })"></a>',
  '<a [routerLink]="toSame({ page: 2, q: null })"></a>',
  '<a [routerLink]="toSame()"></a>',
  '<input type="number" [(ngModel)]="form.fields.page" />',
  '<input [(ngModel)]="route.query.q" />',
  '<test-pager [(page)]="route.query.page" />',
];
const REFUSED = [
  `<a [routerLink]="product | link: { id: '7' }"></a>`,
  `<a [routerLink]="product | link: { id: 7, tab: 'c' }"></a>`,
  '<a [routerLink]="product | link: { page: 2 }"></a>',
  '<a [routerLink]="product | link"></a>',
  '<a [routerLink]="product | commands"></a>',
  '<a [routerLink]="product | commands: {}"></a>',
  `<a [routerLink]="product | commands: { id: 'x' }"></a>`,
  '<a [routerLink]="toProduct({ page: 2 })"></a>',
  '<a [routerLink]="toProduct()"></a>',
  '<a [routerLink]="toProduct({ id: 7, pgae: 2 })"></a>',
  '<a [routerLink]="toSame({ pgae: 2 })"></a>',
  '<a [routerLink]="toSame({ page: 2, tabb: 2 })"></a>',
  `<a [routerLink]="toSame({ page: '2' })"></a>`,
  '<test-pager [(page)]="route.query.tab" />',
];

const source = `
import { Component, model } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { RouterLink } from '@angular/router';
import { CommandsPipe, injectLink, injectRoute, LinkPipe, routeForm, typedUrl } from 'url-ast-angular';

@Component({ selector: 'test-pager', template: '' })
export class Pager { readonly page = model(1); }

@Component({ imports: [CommandsPipe, FormsModule, LinkPipe, Pager, RouterLink], template: \`
${[...ACCEPTED, ...REFUSED].join('\n')}
\` })
export class Page {
  row?: { id: number };
  readonly about = typedUrl('about');
  readonly product = typedUrl('product/:id.int?tab.enum[a,b]=a&page.int=1&q');
  readonly route = injectRoute(this.product);
  readonly form = routeForm(this.route);
  readonly toProduct = injectLink(this.product);
  readonly toSame = injectLink(this.product, { from: this.product });
}`;

it('makes the Angular compiler refuse a missing or mistyped value, and nothing else', () => {
  const compilerOptions = { noEmit: false, outDir: 'out', rootDir: '../..', types: [] };
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/page.ts`, source);
  writeFileSync(
    `${FOLDER}/tsconfig.json`,
    JSON.stringify({ extends: '../../tsconfig.json', compilerOptions, include: ['page.ts'] }),
  );

  const { stderr } = spawnSync(`npx ngc -p ${FOLDER}`, { shell: true, encoding: 'utf8' });
  const lines = [...stderr.matchAll(/\.ts\S*?:(?:\S\[\d+m)?(\d+)\S* - \S*error/g)].map(
    ([, line]) => source.split('\n')[line - 1] ?? `An error outside the page:\n${stderr}`,
  );
  expect([...new Set(lines)].sort()).toEqual(REFUSED.toSorted());
}, 120_000);
