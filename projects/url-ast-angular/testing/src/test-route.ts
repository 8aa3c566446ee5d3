import { inject } from '@angular/core';
import { ActivatedRoute, DefaultUrlSerializer, Router, type Params, type UrlTree } from '@angular/router';
import { typedUrl, type HrefValuesOf, type TypedUrl, type UrlField } from 'url-ast-angular';
import { buildTemplate, fieldNamed, mistake, ownerOfKey, patternOf, type Pattern } from './core';

/**
 * Reads and changes the URL that `provideTestRoute` gave a component. `Url` is the template's type, if you state it.
 * @example
 * const route = TestBed.inject<TestRoute<typeof products>>(TestRoute);
 * await route.set({ page: 3 });
 * expect(route.url()).toBe('/shop/lamps?page=3');
 */
export abstract class TestRoute<Url = TypedUrl<UrlField>> {
  /** The current URL, as text. */
  abstract url(): string;

  /**
   * Changes the given values as a navigation would, and keeps the rest of the URL. `undefined` clears one.
   * @returns A promise that resolves when they hold, with no timer to wait for. It rejects over a bad name or value.
   */
  abstract set(values: { [Name in keyof HrefValuesOf<Url>]?: HrefValuesOf<Url>[Name] | undefined }): Promise<void>;
}

/** The `TestRoute` of the app in the injection context, whose router has begun to navigate to `firstUrl`. */
export function createTestRoute(template: TypedUrl, firstUrl: string): TestRoute {
  const router = inject(Router);
  const route = inject(ActivatedRoute);
  const pattern = patternOf(template);
  // A check judges the values only once those that are kept have joined them.
  const unchecked = buildTemplate({ ...pattern, checks: [] });
  const url = (): string => (router.routerState.snapshot.url === '' ? firstUrl : router.url);

  const treeWith = (values: Record<string, unknown>): UrlTree => {
    const unknown = Object.keys(values).find((name) => !fieldNamed(pattern, name));
    if (unknown !== undefined) throw mistake('E_UNKNOWN_NAME', unknown, `is no value of "${template.template}".`);
    const isGiven = (name: string | undefined): boolean => name !== undefined && Object.hasOwn(values, name);
    // Once a link has led elsewhere, this is still the last state of the template's own page.
    const current = route.snapshot;
    const inPath = Object.entries(template.read(current)).filter(
      ([name]) => fieldNamed(pattern, name)?.where === 'path',
    );
    const all = { ...Object.fromEntries(inPath), ...values };
    const tree = new DefaultUrlSerializer().parse(unchecked.href(all));

    const kept = Object.entries<unknown>(current.queryParams).filter(
      ([key]) => !isGiven(ownerOfKey(pattern.fields, key)?.name),
    );
    tree.queryParams = markedQuery(
      pattern.fields.filter(({ name }) => isGiven(name)),
      { ...Object.fromEntries(kept), ...tree.queryParams },
    );
    if (!isGiven(pattern.fields.find(({ where }) => where === 'fragment')?.name)) tree.fragment = current.fragment;
    const refused = template.explain(String(tree)).find(({ name = '' }) => isGiven(name) && values[name] !== undefined);
    if (refused)
      throw mistake('E_UNWRITABLE', refused.name ?? '', `is refused by its check (expected ${refused.expected}).`);
    // Open outlets stay while the path does.
    const keepsPath = Object.keys(values).every((name) => fieldNamed(pattern, name)?.where !== 'path');
    const isShown = current.root === router.routerState.snapshot.root;
    if (!pattern.ast.hasPath || (keepsPath && isShown)) tree.root = router.parseUrl(url()).root;
    return tree;
  };

  // Each change starts from where the one before it ended.
  let last: Promise<unknown> = Promise.resolve();
  return {
    url,
    async set(values) {
      const navigated = last.then(() => router.navigateByUrl(treeWith(values)));
      last = navigated.catch(() => undefined);
      await navigated;
    },
  };
}

/**
 * The same query, marked as a typed link that sets just these fields. A pending write of another key then still lands, and
 * `provideRetainedKeys` does not bring back a value that was cleared. The mark goes with the very `queryParams` object.
 */
function markedQuery(given: Pattern['fields'], query: Params): Params {
  const inQuery = given.filter(({ where }) => where === 'query');
  const keys = Object.fromEntries(inQuery.map((field, index) => [`key${index}`, field.keys]));
  const names = Object.keys(keys);
  const fragment = given.some(({ where }) => where === 'fragment') ? '#fragment' : '';
  const template: string = `/${names.length > 0 ? '?' : ''}${names.join('&')}${fragment}`;
  const nulls = Object.fromEntries([...names, 'fragment'].map((name) => [name, null]));
  return Object.assign(typedUrl(template, {}, { keys }).urlTree(nulls).queryParams, query);
}
