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
    [{ paramValidators: { id: number, di: number } }, /E_UNKNOWN_NAME.*"team\/:id".*"di"/],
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
