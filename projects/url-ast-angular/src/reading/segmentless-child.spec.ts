import { injectLink, injectMatch, injectRoute, toRoute, typedUrl, validateUrl } from 'url-ast-angular';
import { page, startApp } from '../fixtures/app';
import { inApp } from '../fixtures/open';

const Page = page();
const typed = (url, route = {}) => toRoute(url, { component: Page, ...route });
const PAGES = ['/team/1', '/team/1/members', '/team/1/plain', '/team/1/(side:help)', '/team/1/(members//side:help)'];
const AT_ITS_END = ['/team/1', '/team/1/(side:help)'];

const siblings = (team) => [
  typed(team.child('members')),
  { path: 'plain', component: Page },
  { path: 'help', outlet: 'side', component: Page },
];
const under = (team, own) => [typed(team, { children: [...siblings(team), ...own] })];

const TABLES = {
  'its own route': (team, tab) => under(team, [typed(tab)]),
  'its own route below an empty path': (team, tab) => under(team, [{ path: '', children: [typed(tab)] }]),
  'its own route in a lazy table': (team, tab) => [
    typed(team, { loadChildren: async () => [...siblings(team), typed(tab)] }),
  ],
  'its own route below a plain parent': (team, tab) => [
    { path: 'team/:id', children: [...siblings(team), typed(tab)] },
  ],
  'a plain route that it guards': (team, tab) =>
    under(team, [{ path: '', component: Page, canActivate: [validateUrl(tab)] }]),
  'no route': (team) => under(team, [{ path: '', component: Page }]),
};

/** The pages on which a template is active, which every way to ask must agree on. */
async function pagesOf(tab, routes, pages = PAGES) {
  const app = await startApp(routes);
  const [link, match, optional] = inApp(() => [
    injectLink(tab),
    injectMatch(tab),
    injectRoute(tab, { optional: true }),
  ]);
  const active = [];
  for (const url of pages) {
    await app.go(url);
    expect([app.router.url, match() !== null, optional.isActive()]).toEqual([url, link.isActive(), link.isActive()]);
    if (link.isActive()) active.push(url);
  }
  return active;
}

describe.each([false, true])('with byUrl: %s', (byUrl) => {
  it.each(Object.keys(TABLES))("child('') with %s is active only where the path ends", async (table) => {
    const team = typedUrl('team/:id.int', {}, { byUrl });
    const tab = team.child('');
    expect(await pagesOf(tab, TABLES[table](team, tab))).toEqual(AT_ITS_END);
  });

  it.each(Object.keys(TABLES))("child('?sort') with %s is active on its route, or else everywhere", async (table) => {
    const team = typedUrl('team/:id.int', {}, { byUrl });
    const tab = team.child('?sort');
    expect(await pagesOf(tab, TABLES[table](team, tab))).toEqual(table === 'no route' ? PAGES : AT_ITS_END);
  });
});

it('is active on the routes below its own', async () => {
  const team = typedUrl('team/:id.int');
  const tab = team.child('');
  const routes = under(team, [typed(tab, { children: [typed(tab.child('chart'))] })]);
  expect(await pagesOf(tab, routes, ['/team/1/chart', '/team/1/members'])).toEqual(['/team/1/chart']);
});

it('takes its own child with no segment along', async () => {
  const team = typedUrl('team/:id.int');
  const tab = team.child('');
  expect(await pagesOf(tab.child('?sort'), under(team, [typed(tab)]))).toEqual(AT_ITS_END);
});

it("keeps its last values in its parent's component, and writes nothing on a sibling", async () => {
  const team = typedUrl('team/:id.int');
  const tab = team.child('?sort');
  const Team = page('team', () => injectRoute(tab));
  const app = await startApp([toRoute(team, { component: Team, children: [...siblings(team), typed(tab)] })], {
    url: '/team/1',
  });
  await app.go('/team/1?sort=name');
  await app.go('/team/1/members');
  expect([await Team.last.patch({ sort: 'age' }), Team.last.query.sort()]).toEqual([false, 'name']);
  expect(app.router.url).toBe('/team/1/members');
});

it('is no mistake as the from of a link while it is not active', async () => {
  const lang = typedUrl(':lang.enum[en,de]=en');
  const [home, help] = [lang.child(''), lang.child('help')];
  await startApp([typed(lang, { children: [typed(help), { path: '', component: Page }] })], { url: '/de/help' });
  expect(String(inApp(() => injectLink(help, { from: home }))())).toBe('/de/help');
});
