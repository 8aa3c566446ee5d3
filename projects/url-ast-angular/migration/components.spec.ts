import { projectOf } from '../audit/fixtures/apps';
import { App, componentOf } from './fixtures/apps';

const LINK = '<a routerLink="/about"></a>';
const HEAD = `import { Component, Directive, Input, NgModule, Pipe, inject } from '@angular/core';
import { RouterLink, RouterModule } from '@angular/router';
`;
const DECLARED = `${HEAD}@Component({ standalone: false, template: '${LINK}' })\nexport class Subject {}\n`;
const moduleOf = (settings: string, beside = '') =>
  `${HEAD}import { Subject } from './subject';\n${beside}\n@NgModule({ ${settings} })\nexport class Feature {}\n`;
const IN_MODULE = {
  'src/subject.ts': DECLARED,
  'src/feature.page.ts': moduleOf('declarations: ALL, imports: [RouterModule]', 'export const ALL = [Subject];'),
};

function migrated(files, name = 'src/a.page.ts'): string {
  const app = new App(files);
  expect(app.migrate().reasons).toEqual([]);
  return app.read(name);
}

describe('the pipe', () => {
  it('goes to the module that declares a component', () => {
    expect(migrated(IN_MODULE, 'src/feature.page.ts')).toContain('imports: [RouterModule, CommandsPipe]');
  });

  it('goes beside imports that are kept in a constant', () => {
    const module = moduleOf('declarations: [Subject], imports', 'const imports = [RouterModule];');
    expect(migrated({ ...IN_MODULE, 'src/feature.page.ts': module }, 'src/feature.page.ts')).toContain(
      'imports: [...imports, CommandsPipe]',
    );
  });

  it('goes beside routes that are moved too', () => {
    const table = "RouterModule.forChild([{ path: 'a-rather-long-path', component: Subject }])";
    const module = moduleOf(`declarations: [Subject], imports: [${table}]`);
    const main = "import { Feature } from './feature.page'; platform.bootstrapModule(Feature);";
    const files = {
      'src/subject.ts': DECLARED.replace('about', 'a-rather-long-path'),
      'src/feature.page.ts': module,
      'src/main.ts': main,
    };
    expect(migrated(files, 'src/feature.page.ts')).toContain(
      '[RouterModule.forChild([toRoute(aRatherLongPath, { component: Subject })]), CommandsPipe]',
    );
  });

  it('is not added where a shared module exports it', () => {
    const shared = `import { CommandsPipe } from 'url-ast-angular';
      @NgModule({ exports: [RouterModule, CommandsPipe] }) class Shared {}`;
    const module = moduleOf('declarations: [Subject], imports: [Shared]', shared);
    expect(migrated({ ...IN_MODULE, 'src/feature.page.ts': module }, 'src/feature.page.ts')).toBe(module);
  });
});

describe('the field', () => {
  it.each([
    ['a member', componentOf(LINK, 'urls = [];')],
    ['a variable of an ng-template', componentOf(`<ng-template let-urls>${LINK}</ng-template>`)],
    [
      'a member of a mixin',
      `const Mixed = () => class { urls = 1 };\n${componentOf(LINK).replace('Subject', 'Subject extends Mixed()')}`,
    ],
    ['a variable of the template', componentOf(`<b #urls></b>${LINK}`)],
    [
      'a member of an heir',
      `${componentOf(LINK)}class Heir extends Subject { constructor(private urls: string[]) {} }`,
    ],
  ])('keeps clear of %s', (_, source) => {
    expect(migrated({ 'src/a.page.ts': source })).toContain('protected readonly appUrls = { about };');
  });

  it('has another name in a component that extends one which gets it too', () => {
    const heir = `@Component({ imports: [RouterLink], template: '<a routerLink="/"></a>' }) class Heir extends Subject {}`;
    const fields = migrated({ 'src/a.page.ts': componentOf(LINK) + heir }).match(/readonly .+/g);
    expect(fields).toEqual(['readonly urls = { about };', 'readonly appUrls = { home };']);
  });

  it('is inherited by a component that shows the same template', () => {
    const owner = (name: string) => `@Component({ imports: [RouterLink], templateUrl: 'a.html' }) class ${name} {}\n`;
    const source = migrated({ 'src/a.page.ts': HEAD + owner('One') + owner('Two extends One'), 'src/a.html': LINK });
    expect(source.match(/urls = /g)).toHaveLength(1);
  });

  it('goes to each component that shows a template', () => {
    const owner = (name: string) => `@Component({ imports: [RouterLink], templateUrl: 'a.html' }) class ${name} {}\n`;
    const source = migrated({ 'src/a.page.ts': HEAD + owner('One') + owner('Two'), 'src/a.html': LINK });
    expect(source.match(/urls = \{ about \}/g)).toHaveLength(2);
    expect(source.match(/\[RouterLink, CommandsPipe\]/g)).toHaveLength(2);
  });
});

describe("a component's template links are left", () => {
  const reasonsOf = (files) => new App({ 'src/a.page.ts': componentOf(LINK), ...files }).migrate().reasons;
  const beside = (code: string) => ({ 'src/b.page.ts': HEAD + code });

  it.each([
    ['noRouterLink', { 'src/a.page.ts': componentOf(LINK).replace('[RouterLink]', '[]') }],
    ['noPlaceForPipe', { 'src/a.page.ts': DECLARED }],
    ['implemented', beside("import { Subject } from './a.page'; class Fake implements Subject {}")],
    ['selectedByAttribute', { 'src/a.spec.ts': `expect(html).toContain('routerlink="/about"');` }],
    ['ownPipe', beside("@Pipe({ name: 'commands' }) class Own {}")],
    ['ownInput', beside("@Directive({ selector: '[routerLink]' }) class Own { @Input() routerLink = ''; }")],
    ['ownInput', beside("@Directive({ selector: 'a' }) class Own { @Input('routerLink') to = ''; }")],
    ['selectedByAttribute', { 'src/styles.scss': 'a[routerlink] { color: red }' }],
    ['selectedByAttribute', { 'e2e/a.ts': `page.click('[routerLink="/about"]');` }],
    ['selectedByAttribute', { 'src/a.spec.ts': "link.getAttribute('routerLink');" }],
    ['templateNotEditable', { 'src/a.page.ts': componentOf(`${LINK}\${'<b></b>'}`) }],
    ['templateNotEditable', { 'src/a.page.ts': componentOf(`${LINK}</p>`) }],
    ['notUtf8', { 'src/a.page.ts': Buffer.from(componentOf(`é ${LINK}`), 'latin1') }],
    ['outsideProject', { 'src/a.page.ts': "import '../lib/a';", 'lib/a.ts': componentOf(LINK) }],
  ])('for %s', (reason, files) => {
    expect(reasonsOf(files)).toEqual([reason]);
  });

  it.each([
    [
      'a directive that injects RouterLink',
      beside("@Directive({ selector: '[routerLink]' }) class Own { routerLink = inject(RouterLink); }"),
    ],
    ['the HTML of another link', { 'src/a.spec.ts': `expect(html).toContain('routerlink="/other"');` }],
    ['a selector of another link', { 'e2e/a.ts': `page.click('[routerLink="/other"]');` }],
  ])('but not for %s', (_, files) => {
    expect(reasonsOf(files)).toEqual([]);
  });

  it.each([
    ['configure({ declarations: [Subject] })', ['declaredBySpec']],
    ['configure({ declarations: [...ALL] })', ['declaredBySpec']],
    ['TestBed.overrideModule(Feature, { set: { imports: [] } })', ['declaredBySpec']],
    ['createComponentFactory({ component: Subject })', ['declaredBySpec']],
    ['configure({ imports: [Feature] }); const a: Fixture<Subject> = TestBed.createComponent(Subject)', []],
  ])("in a module, by the spec's %s", (spec, reasons) => {
    const imports = "import { Subject } from './subject'; import { ALL, Feature } from './feature.page';";
    expect(new App({ ...IN_MODULE, 'src/a.spec.ts': imports + spec }).migrate().reasons).toEqual(reasons);
  });

  it.each([
    ['TestBed.overrideComponent(Subject, { set: { imports: [] } })', ['declaredBySpec']],
    ['TestBed.overrideComponent(Subject, override)', ['declaredBySpec']],
    ['expect(TestBed.createComponent(Subject)).toMatchSnapshot()', ['inSnapshot']],
    ['configure({ imports: [Subject] }).overrideComponent(Subject, { set: { providers: [] } })', []],
  ])("when standalone, by the spec's %s", (spec, reasons) => {
    expect(reasonsOf({ 'src/a.spec.ts': `import { Subject } from './a.page'; ${spec}` })).toEqual(reasons);
  });
});

it('leaves two spellings of a link in one translated message', () => {
  const template = `<p i18n>${LINK} <a [routerLink]="['/about']"></a> <a routerLink="/"></a></p>`;
  const { moved, reasons } = new App({ 'src/a.page.ts': componentOf(template) }).migrate();
  expect({ moved: moved.link, reasons }).toEqual({ moved: 1, reasons: ['messageChanges', 'messageChanges'] });
});

it("takes no notice of another app's styles", () => {
  const app = new App({
    'angular.json': {
      projects: { app: { ...projectOf(), sourceRoot: 'src' }, other: projectOf({ tsConfig: 'other/tsconfig.json' }) },
    },
    'other/styles.css': '[routerLink] { color: red }',
    'src/a.page.ts': componentOf(LINK),
  });
  expect(app.migrate({ project: 'app' }).moved.link).toBe(1);
});
