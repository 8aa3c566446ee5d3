import { provideLocationMocks } from '@angular/common/testing';
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router, withRouterConfig, type ActivatedRouteSnapshot } from '@angular/router';
import fc from 'fast-check';
import typescript from 'typescript';
import * as library from 'url-ast-angular';
import { runs } from '../core/src/fixtures/runs';
import { App } from './fixtures/apps';

// Runs a drawn app on the real router, as it was drawn and as the command leaves it.

const Page = Component({ selector: 'test-page', template: '' })(class {});

const word = fc.constantFrom('a', 'b', '1');
const path = fc.constantFrom('', '', 'a', 'a', 'b', 'a/b', ':x', ':y', ':y/b', 'a/:x');
const answer = fc.constantFrom(undefined, undefined, undefined, true, false);
const settings = {
  path,
  pathMatch: fc.constantFrom('prefix', 'prefix', 'full'),
  outlet: fc.constantFrom('primary', 'primary', 'primary', 'primary', 'side'),
  canMatch: answer,
  canActivate: answer,
};

const { table } = fc.letrec((tie) => ({
  table: fc.array(tie('route'), { minLength: 1, maxLength: 4 }),
  route: fc.oneof(
    { maxDepth: 3 },
    { weight: 4, arbitrary: fc.record({ ...settings, hasPage: fc.constant(true) }) },
    { weight: 1, arbitrary: fc.constant({ path: '**', hasPage: true }) },
    {
      weight: 1,
      arbitrary: fc.record({ path, pathMatch: fc.constant('full'), redirectTo: fc.constantFrom('b', 'a/1', '/c') }),
    },
    {
      weight: 4,
      arbitrary: fc.record({ ...settings, hasPage: fc.boolean(), isLazy: fc.boolean(), children: tie('table') }),
    },
  ),
}));

const segments = fc.array(word, { maxLength: 4 });
const url = fc
  .tuple(segments, fc.constantFrom('', '', '', '?q=1', ';m=1', '(side:a)', '/(side:1)'))
  .map(([words, end]) => `/${words.join('/')}${words.length > 0 || end.startsWith('?') ? end : ''}`);

function sourceOf(drawn, id = ''): string {
  const routes = drawn.map(({ hasPage, isLazy, children, canMatch, canActivate, ...plain }, index) => {
    const own = `${id}.${index}`;
    const members = [
      JSON.stringify({ ...plain, data: { id: own } }).slice(1, -1),
      hasPage && 'component: Page',
      canMatch !== undefined && `canMatch: [() => ask('match${own}', ${canMatch})]`,
      canActivate !== undefined && `canActivate: [() => ask('activate${own}', ${canActivate})]`,
      children && `${isLazy ? 'loadChildren: () =>' : 'children:'} ${sourceOf(children, own)}`,
    ];
    return `{ ${members.filter(Boolean).join(', ')} }`;
  });
  return `[${routes.join(',\n')}]`;
}

function load(app: App, name: string, globals: object) {
  const exports = {};
  const code = typescript.transpile(app.read(`src/${name}.ts`), { module: typescript.ModuleKind.CommonJS });
  const require = (from: string) => (from.startsWith('.') ? load(app, from, globals) : { ...library, Router });
  const given = { exports, require, ...globals };
  new Function(...Object.keys(given), code)(...Object.values(given));
  return exports;
}

const treeOf = ({ data, params, outlet, url, children }: ActivatedRouteSnapshot) => ({
  id: data['id'],
  params,
  outlet,
  url: url.join('/'),
  children: children.map(treeOf),
});

/** What the app does with each URL in turn, and where its links lead from there. */
async function behaviourOf(app: App, urls: string[], paramsInheritanceStrategy) {
  const asked: string[] = [];
  const ask = (guard: string, answer: boolean) => asked.push(guard) && answer;
  const { routes, linksOf } = load(app, 'app.routes', { Page, ask });
  TestBed.resetTestingModule().configureTestingModule({
    providers: [provideRouter(routes, withRouterConfig({ paramsInheritanceStrategy })), provideLocationMocks()],
  });
  const router = TestBed.inject(Router);
  const visits = [];
  for (const url of urls) {
    const result = await router.navigateByUrl(url).catch(({ code }) => code);
    visits.push({
      url,
      result,
      shown: router.url,
      asked: asked.splice(0),
      tree: treeOf(router.routerState.snapshot.root),
      links: linksOf(router).map(String),
    });
  }
  return { visits };
}

it(
  'leaves each page, each call of a guard and each link as it was',
  async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    const tally = { route: 0, link: 0, pages: 0 };
    const link = fc
      .tuple(segments, fc.nat(2), fc.constantFrom('/', '/', '', './'), fc.constantFrom('', '', '/'), fc.nat(3))
      .map(([words, joined, start, end, form]) => {
        if (form === 0) return `router.parseUrl('${start}${words.join('/')}${end}')`;
        return `router.createUrlTree(${JSON.stringify([start + words.slice(0, joined).join('/') + end, ...words.slice(joined)])})`;
      });
    const strategy = fc.constantFrom('always', 'emptyOnly');
    const many = (one) => fc.array(one, { minLength: 12, maxLength: 12 });
    const property = fc.asyncProperty(
      table,
      many(url),
      many(link),
      strategy,
      async (drawn, urls, calls, inheritance) => {
        const app = new App({
          'src/app.routes.ts': `import { inject } from '@angular/core'; import { Router } from '@angular/router';
          export const routes = ${sourceOf([{ path: 'c', hasPage: true }, ...drawn])};
          export const linksOf = (router = inject(Router)) => [${calls.join(',\n')}];`,
        });
        const before = await behaviourOf(app, urls, inheritance);
        const { moved } = app.migrate();
        expect(await behaviourOf(app, urls, inheritance)).toEqual(before);
        expect(app.migrate().changed).toEqual([]);
        tally.route += moved.route;
        tally.link += moved.link;
        tally.pages += before.visits.filter(({ result }) => result === true).length;
      },
    );
    await fc.assert(property, runs(60, { slowdown: 200 }));
    expect(Math.min(...Object.values(tally))).toBeGreaterThan(50);
    expect(warn.mock.calls.filter(([message]) => !/^NG0/.test(message))).toEqual([]);
  },
  Number(process.env['FUZZ_CASES'] ? 2 ** 30 : 120_000),
);
