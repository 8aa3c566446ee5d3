import { ErrorHandler } from '@angular/core';
import {
  createValidatedRoutes,
  provideValidatedRoutes,
  RouteParamValidators,
  toRoute,
  typedUrl,
} from 'url-ast-angular';
import { expectPages, page, startApp } from '../fixtures/app';

const { number, positiveNumber, token, maxLength, and, or } = RouteParamValidators;
const team = (data, more = {}) => ({ path: 'team/:id', component: page('team'), data, ...more });
const start = (routes, config = {}) =>
  startApp(createValidatedRoutes(routes), { providers: [provideValidatedRoutes({ fallback: '/404', ...config })] });

beforeEach(() => jest.spyOn(console, 'warn').mockImplementation());

describe('createValidatedRoutes', () => {
  it.each(['paramValidators', 'paramTypes'])('checks %s, with a g regex every time', async (spelling) => {
    const { go } = await start([{ path: 'old', redirectTo: 'team/1' }, team({ [spelling]: { id: /^\d+$/g } })]);
    await expectPages(go, {
      '/old': 'team',
      '/team/2': 'team',
      '/team/x': '404',
      '/team/x;id=1': '404',
      '/team/1;id=x': '404',
    });
  });

  it('reaches lazy children, where no matrix parameter can replace an inherited value', async () => {
    const member = { path: 'm/:n', component: page('member'), data: { paramValidators: { n: number } } };
    const { go } = await start([team({ paramValidators: { id: number } }, { loadChildren: async () => [member] })]);
    await expectPages(go, { '/team/1/m/2': 'team member', '/team/1/m/x': '404', '/team/1/m/2;id=x': '404' });
  });

  it('gives a function fallback the failing snapshot, and cancels if it returns nothing', async () => {
    const fallback = jest.fn();
    const { router } = await start([{ path: 'a', children: [team({ paramTypes: { id: number } })] }], { fallback });
    expect(await router.navigateByUrl('/a/team/x')).toBe(false);
    expect(fallback.mock.calls.map(([{ routeConfig }]) => routeConfig.path)).toEqual(['team/:id']);
  });

  it('leaves the given routes as they were', () => {
    const route = Object.freeze(team({}));
    expect(createValidatedRoutes([route])[0]).not.toBe(route);
  });
});

describe('requireValidators', () => {
  it.each([
    [{}, /E_MISSING_VALIDATOR.*"team\/:id".*"id"/],
    [{ paramValidators: { id: number, stray: number } }, /E_UNKNOWN_NAME.*"team\/:id".*"stray"/],
  ])('names the route and the param %#', async (data, message) => {
    const { go } = await start([team(data)], { requireValidators: true });
    await expect(go('/team/1')).rejects.toThrow(message);
  });

  it('is off by default', async () => {
    expect(await (await start([team({})])).go('/team/1')).toBe('team');
  });

  it('cannot be set off by a visitor, and counts a typed route as validated', async () => {
    const data = { paramValidators: { n: maxLength(1) } };
    const { go } = await start(
      [
        team({ paramValidators: { id: number } }, { children: [{ path: '', component: page('empty') }] }),
        toRoute(typedUrl('a/:n.int'), { component: page('a') }),
        toRoute(typedUrl('b/:~n.int'), { component: page('b'), data }),
      ],
      { requireValidators: true },
    );
    await expectPages(go, { '/team/1;x=1;constructor=2?y=1': 'team empty', '/a/1': 'a', '/b': 'b', '/b/10': '404' });
  });
});

describe.each([false, true])('a validator on another route, with requireValidators %s', (requireValidators) => {
  const data = { paramValidators: { id: number } };
  const item = (more = {}) => ({ path: ':id', component: page('item'), ...more });
  const edit = (more = {}) => ({ path: 'edit', component: page('edit'), ...more });

  it.each([
    ['a child', () => ({ children: [item()] })],
    ['a lazy child', () => ({ loadChildren: async () => [item()] })],
    ['a grandchild', () => ({ children: [{ path: '', children: [item()] }] })],
  ])('checks the name of %s of a componentless route', async (_, below) => {
    const { go } = await start([{ path: 't', data, ...below() }], { requireValidators });
    await expectPages(go, { '/t/1': 'item', '/t/x': '404', '/t/2': 'item', '/t/x;id=1': '404', '/t/1;id=x': '404' });
  });

  it('checks it on the way to a deeper page, and under a parent with a component', async () => {
    const route = { path: 't', component: page('t'), data, children: [item({ children: [edit()] })] };
    const { go } = await start([route], { requireValidators });
    await expectPages(go, { '/t/1/edit': 't item edit', '/t/x/edit': '404', '/t': 't' });
  });

  it("gives way to the child's own validator", async () => {
    const own = item({ data: { paramValidators: { id: token } } });
    const { go } = await start([{ path: 't', data, children: [own] }], { requireValidators });
    await expectPages(go, { '/t/x': 'item', '/t/x-y': '404' });
  });

  it("lets a child check its parent's name again", async () => {
    const children = [edit({ data: { paramValidators: { id: maxLength(1) } } })];
    const { go } = await start([team(data, { children })], { requireValidators });
    await expectPages(go, {
      '/team/1/edit': 'team edit',
      '/team/10': 'team',
      '/team/10/edit': '404',
      '/team/x/edit': '404',
    });
  });
});

describe('a validator that can check nothing', () => {
  it.each([
    ['a name that no route has', { di: number }, /E_UNKNOWN_NAME.*"team\/:id".*"di"/],
    ['neither a regex nor a function', { id: 'number' }, /E_INVALID_OPTION.*"team\/:id".*"id"/],
  ])('is an error if it is %s', async (_, paramValidators, message) => {
    const { router } = await start([team({ paramValidators })]);
    await expect(router.navigateByUrl('/team/1')).rejects.toThrow(message);
  });

  it('is not suspected where a route above, below or not yet loaded may have the name', async () => {
    const data = { paramValidators: { n: number } };
    const { go } = await start([
      { path: 'above/:n', children: [{ path: '', data, component: page('above') }] },
      { path: 'below', data, component: page('below'), children: [{ path: ':n', children: [] }] },
      { path: 'lazy', data, loadChildren: async () => [{ path: '', component: page('lazy') }] },
    ]);
    await expectPages(go, { '/above/1': 'above', '/below': 'below', '/lazy': 'lazy' });
  });
});

describe('RouteParamValidators', () => {
  it.each([
    ['number', number, ['0', '007'], ['', '-1', '1.5', '1e3', '1\n']],
    ['positiveNumber', positiveNumber, ['1', '010'], ['0', '00', '-1']],
    ['token', token, ['aZ9'], ['', 'a_b', 'é']],
    ['maxLength', maxLength(2), ['ab'], ['abc']],
    ['and with or', and([token, or([/^a/g, maxLength(1)])]), ['ab', 'ab', 'b'], ['bb', 'a-']],
  ])('%s accepts only its own texts', (_, validator, good, bad) => {
    expect([...good, ...bad].filter((text) => validator(text))).toEqual(good);
  });
});

it('reports the error of a validator that throws, and refuses the URL', async () => {
  const handleError = jest.fn();
  const broken = () => JSON.parse('{');
  const routes = createValidatedRoutes([
    { path: 'a/:id', component: page('a'), data: { paramValidators: { id: broken } } },
    { path: 'b/:id', component: page('b'), data: { paramValidators: { id: RouteParamValidators.or([broken, /1/]) } } },
  ]);
  const providers = [
    provideValidatedRoutes({ fallback: '/404' }),
    { provide: ErrorHandler, useValue: { handleError } },
  ];
  const { go } = await startApp(routes, { providers });
  expect([await go('/a/1'), await go('/b/1')]).toEqual(['404', 'b']);
  expect(handleError.mock.calls).toEqual([[expect.any(SyntaxError)], [expect.any(SyntaxError)]]);
});
