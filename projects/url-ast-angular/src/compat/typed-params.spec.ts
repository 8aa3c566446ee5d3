import { inject } from '@angular/core';
import { ActivatedRoute, convertToParamMap, withRouterConfig } from '@angular/router';
import { of } from 'rxjs';
import { getTypedParams, typedUrl } from 'url-ast-angular';
import { page, startApp } from '../fixtures/app';

/** What the operator emits for the map that `pick` takes from the route. */
const emissions = (pick) => () => {
  const seen = [];
  pick(inject(ActivatedRoute))
    .pipe(getTypedParams())
    .subscribe((values) => seen.push(values));
  return seen;
};

describe.each(['emptyOnly', 'always'])('a name on two routes, with params inherited %s', (strategy) => {
  const start = (Parent, Child, url) => {
    const children = [{ matcher: typedUrl('p/:id.int/:tab'), component: Child }];
    const features = [withRouterConfig({ paramsInheritanceStrategy: strategy })];
    return startApp([{ matcher: typedUrl('u/:id.int'), component: Parent, children }], { url, features });
  };

  it("takes the parent's value from the parent's map, and keeps the other names", async () => {
    const Child = page(
      'child',
      emissions(({ parent }) => parent.paramMap),
    );
    const { go } = await start(page(), Child, '/u/1/p/2/a');
    expect(Child.last).toEqual([{ id: 1, tab: 'a' }]);
    await go('/u/3/p/4/a');
    expect(Child.last.map(({ id }) => id)).toEqual([1, 3]);
  });

  it("takes the child's value from the map of firstChild", async () => {
    const Parent = page(
      'parent',
      emissions(({ firstChild }) => firstChild.paramMap),
    );
    const { go } = await start(Parent, page(), '/u/1/p/2/a');
    await go('/u/1/p/3/b');
    expect(Parent.last).toEqual([
      { id: 2, tab: 'a' },
      { id: 3, tab: 'b' },
    ]);
  });

  it("takes the route's own value from its own map", async () => {
    const Child = page(
      'child',
      emissions(({ paramMap }) => paramMap),
    );
    await start(page(), Child, '/u/1/p/2/a');
    expect(Child.last).toEqual([{ id: 2, tab: 'a' }]);
  });

  it('casts a map that no route holds by the types of this route', async () => {
    const Child = page(
      'child',
      emissions(() => of(convertToParamMap({ id: '9' }))),
    );
    await start(page(), Child, '/u/1/p/2/a');
    expect(Child.last).toEqual([{ id: 9, tab: 'a' }]);
  });
});

it("gives the parent's text where both routes are plain", async () => {
  const Child = page(
    'child',
    emissions(({ parent }) => parent.paramMap),
  );
  await startApp([{ path: 'u/:id', component: page(), children: [{ path: 'p/:id', component: Child }] }], {
    url: '/u/1/p/2',
  });
  expect(Child.last).toEqual([{ id: '1' }]);
});
