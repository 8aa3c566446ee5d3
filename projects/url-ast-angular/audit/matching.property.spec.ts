import { provideLocationMocks } from '@angular/common/testing';
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router, type ActivatedRouteSnapshot, type Route } from '@angular/router';
import fc from 'fast-check';
import { toRoute, typedUrl } from 'url-ast-angular';
import { runs } from '../core/src/fixtures/runs';
import { auditCode } from './fixtures/apps';

// The audit's matching against the real router's, on the same tables: once as source, and once as routes.

const Page = Component({ selector: 'test-page', template: '' })(class {});
const NotFound = Component({ selector: 'test-not-found', template: '' })(class {});

const WORDS = ['a', 'b', '1', 'a-1'];
const word = fc.constantFrom(...WORDS);
const words = (maxLength: number) => fc.array(word, { maxLength });
const path = fc.constantFrom('', '', 'a', 'a', 'b', 'a/b', ':x', ':x/b', 'a/:x');
/** What a route's `canMatch` answers, if it has one. */
const lets = fc.constantFrom(undefined, undefined, undefined, undefined, true, false);
const template = fc.constantFrom(
  ':n.int',
  'a/:n.int',
  ':~n.int',
  ':~w.enum[a]/b',
  'b/[...rest]',
  'a/:~n.int',
  '[...ns.int]',
  '[w]-[n.int]',
);

const { table } = fc.letrec((tie) => ({
  table: fc.array(tie('route'), { minLength: 1, maxLength: 3 }),
  route: fc.oneof(
    { maxDepth: 2 },
    {
      weight: 4,
      arbitrary: fc.record({
        path,
        isFull: fc.boolean(),
        lets,
      }),
    },
    { weight: 1, arbitrary: fc.constant({ path: '**' }) },
    { weight: 1, arbitrary: fc.record({ path, outlet: fc.constant('side') }) },
    { weight: 2, arbitrary: fc.record({ path, isFull: fc.boolean(), to: words(2), isAbsolute: fc.boolean() }) },
    { weight: 2, arbitrary: fc.record({ template }) },
    { weight: 4, arbitrary: fc.record({ path, lets, isLazy: fc.boolean(), children: tie('table') }) },
    { weight: 1, arbitrary: fc.record({ template: fc.constantFrom(':~n.int', 'a/:n.int'), children: tie('table') }) },
  ),
}));

/** Gives a drawn table as routes and as source. Each route has a line of its own, which its `data` tells. */
function build(drawn, lines: string[]): Route[] {
  return drawn.map(({ path, template, isFull, lets, outlet, to, isAbsolute, children, isLazy }) => {
    const plain = {
      ...(template ? {} : { path, pathMatch: isFull ? 'full' : 'prefix' }),
      ...(outlet && { outlet }),
      ...(to && { redirectTo: (isAbsolute ? '/' : '') + to.join('/') }),
      data: { line: lines.length + 1 },
    };
    const component = to || children ? undefined : path === '**' ? NotFound : Page;
    const members = [
      `...${JSON.stringify(plain)}`,
      ...(component ? [`component: ${component === Page ? 'Page' : 'NotFound'}`] : []),
      ...(lets === undefined ? [] : ['canMatch: [guard]']),
      ...(children ? [isLazy ? 'loadChildren: () => [' : 'children: ['] : []),
    ];
    lines.push(`${template ? `toRoute(typedUrl('${template}'), ` : ''}{ ${members.join(', ')}`);
    const below = children && build(children, lines);
    lines.push(`${children ? ']' : ''} }${template ? ')' : ''},`);
    const route = {
      ...plain,
      ...(component && { component }),
      ...(lets !== undefined && { canMatch: [() => lets] }),
      ...(below && (isLazy ? { loadChildren: () => below } : { children: below })),
    };
    return template ? toRoute(typedUrl(template), route) : route;
  });
}

const allBelow = (route: ActivatedRouteSnapshot) => [route, ...route.children.flatMap(allBelow)];

const isAtRoot = ({ pathFromRoot }: ActivatedRouteSnapshot) =>
  pathFromRoot.slice(1, -1).every(({ routeConfig }) => routeConfig.path === '');

/** Whether the real router serves a path, and the lines of the routes that it then shows. */
async function visit(router: Router, segments: string[]) {
  const isShown = await router.navigate(['/', ...segments], { onSameUrlNavigation: 'reload' }).catch(() => false);
  const shown = isShown ? allBelow(router.routerState.snapshot.root) : [];
  const isLost = shown.some((route) => route.component === NotFound && (route.url.length > 0 || isAtRoot(route)));
  return { isServed: isShown && !isLost, lines: shown.map(({ routeConfig }) => routeConfig?.data?.['line']) };
}

const fillings = (link: (string | undefined)[]): string[][] =>
  link.reduce(
    (starts, one) => starts.flatMap((start) => (one ? [one] : [...WORDS, 'z']).map((text) => [...start, text])),
    [[]],
  );

it(
  'calls a link dead only if the router never serves it, and checked only if it does',
  async () => {
    const tally = { dead: 0, checked: 0, hidden: 0 };
    const links = fc.array(fc.array(fc.option(word, { nil: undefined }), { maxLength: 3 }), {
      minLength: 12,
      maxLength: 12,
    });
    const property = fc.asyncProperty(table, links, async (drawn, drawnLinks) => {
      const lines = ['const routes = ['];
      const routes = build(drawn, lines);
      lines.push('];');
      const first = lines.length + 1;
      for (const link of drawnLinks) {
        lines.push(`inject(Router).navigate(['/', ${link.map((one) => (one ? `'${one}'` : 'id')).join(', ')}]);`);
      }
      const { findings, unchecked } = auditCode(lines.join('\n'));
      const linesOf = (rule) => findings.filter((finding) => finding.rule === rule).map(({ line }) => line);
      const hasGuards = lines.some((line) => line.includes('canMatch'));
      const hasDeadRedirect = linesOf('dead-link').some((line) => line < first);

      TestBed.resetTestingModule().configureTestingModule({
        providers: [provideRouter(routes), provideLocationMocks()],
      });
      const router = TestBed.inject(Router);
      for (const [index, link] of drawnLinks.entries()) {
        const visits = [];
        for (const segments of fillings(link)) visits.push(await visit(router, segments));
        const isServed = visits.some((one) => one.isServed);
        const line = first + index;
        if (linesOf('dead-link').includes(line)) {
          tally.dead++;
          expect({ link, isServed }).toEqual({ link, isServed: false });
        } else if (
          !hasGuards &&
          !hasDeadRedirect &&
          !link.includes(undefined) &&
          !unchecked.some((one) => one.line === line)
        ) {
          tally.checked++;
          expect({ link, isServed }).toEqual({ link, isServed: true });
        }
        expect(
          visits.flatMap((one) => one.lines).filter((shown) => linesOf('unreachable-route').includes(shown)),
        ).toEqual([]);
      }
      tally.hidden += linesOf('unreachable-route').length;
    });
    await fc.assert(property, runs(150, { slowdown: 200 }));
    expect(Math.min(...Object.values(tally))).toBeGreaterThan(10);
  },
  Number(process.env['FUZZ_CASES'] ? 2 ** 30 : 120_000),
);
