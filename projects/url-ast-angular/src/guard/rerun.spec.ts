import { toRoute, typedUrl } from 'url-ast-angular';
import { page, startApp } from '../fixtures/app';

const VISITS = [
  '/a/$/1;a=1;b=2',
  '/a/$/1;b=2;a=1',
  '/a/$;m=1/1;b=2;a=1',
  '/a/$/1;m=1;b=2;a=1',
  '/a/$/1;m=1;b=2;a=1?x=1&y=1&y=2',
  '/a/$/1;m=1;b=2;a=1?y=2&x=1&y=1',
  '/a/$/1;m=1;b=2;a=1?y=2',
  '/a/$/1;m=1;b=2;a=1?y=2#f',
  '/a/$/2?y=2',
  '/b/$/2?y=2',
  '/b;p=1;q=2/$/2?y=2',
  '/b;q=2;p=1/$/2?y=2',
];

describe.each([
  undefined,
  'always',
  'paramsChange',
  'paramsOrQueryParamsChange',
  'pathParamsChange',
  'pathParamsOrQueryParamsChange',
  (from, to) => from.fragment !== to.fragment,
])('under the policy %s', (runGuardsAndResolvers) => {
  it('every typed route asks its guards and resolvers just when a plain one does', async () => {
    const org = typedUrl(':org');
    const routeOf = {
      plain: (route) => ({ path: 'plain/:id', ...route }),
      fallback: (route) => toRoute(typedUrl('fallback/:id.int'), route, { fallback: '/404' }),
      inputs: (route) => toRoute(typedUrl('inputs/:id.int'), route, { inputs: true }),
      child: (route) => toRoute(org.child('child/:id.int'), route),
      matcher: (route) => ({ matcher: org.child('matcher/:id.int'), ...route }),
    };
    let calls = [];
    const note = (name) => () => calls.push(name) > 0;
    const route = {
      component: page(),
      runGuardsAndResolvers,
      canDeactivate: [note('canDeactivate')],
      canActivate: [note('canActivate')],
      resolve: { n: note('resolve') },
    };
    const children = Object.values(routeOf).map((make) => make(route));
    const { go } = await startApp([{ path: ':org', component: page(), children }]);

    const callsOn = async (name) => {
      await go(`/start/${name}/0`);
      const byVisit = {};
      for (const url of VISITS) {
        calls = [];
        await go(url.replace('$', name));
        byVisit[url] = [...calls];
      }
      return byVisit;
    };
    const plain = await callsOn('plain');
    expect(Object.values(plain).flat()).toContain('canDeactivate');
    for (const name of ['fallback', 'child', 'matcher']) expect(await callsOn(name)).toEqual(plain);

    // Inputs rerun the rest whenever a value changes, but never ask about leaving the page.
    const leaving = (byVisit) => VISITS.filter((url) => byVisit[url].includes('canDeactivate'));
    expect(leaving(await callsOn('inputs'))).toEqual(leaving(plain));
  });
});
