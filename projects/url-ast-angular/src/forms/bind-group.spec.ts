import { FormControl, FormGroup } from '@angular/forms';
import { injectRoute, routeForm, toRoute, typedUrl } from 'url-ast-angular';
import { page, sleep, startApp } from '../fixtures/app';
import { runEffects } from '../fixtures/versions';

const range = { parse: (text) => ({ from: text[0], to: text[1] }), format: ({ from, to }) => from + to };
const places = typedUrl('places?city&country&street&size.int=20&tags.array&range#section', { range });
const groupOf = (...names) => new FormGroup(Object.fromEntries(names.map((name) => [name, new FormControl()])));

async function start(url, group, route = {}) {
  const Page = page('places', () => {
    const route = injectRoute(places);
    const form = routeForm(route);
    form.bind(group);
    return { ...form, patch: route.patch };
  });
  const app = await startApp([toRoute(places, { component: Page, runGuardsAndResolvers: 'always', ...route })], {
    url,
  });
  return { ...app, ...Page.last };
}

describe('the text that a select gives for a number', () => {
  it('gives way to the URL when its write is refused, and can be picked again', async () => {
    let isAllowed = false;
    const group = groupOf('size');
    const canActivate = [({ queryParams }) => !queryParams.size || isAllowed];
    const { stable, router, fields } = await start('/places', group, { canActivate });
    group.patchValue({ size: '50' });
    await stable();
    expect({ control: group.value.size, field: fields.size() }).toEqual({ control: 20, field: 20 });
    isAllowed = true;
    group.patchValue({ size: '50' });
    await stable();
    expect(router.url).toBe('/places?size=50');
  });

  it.each(['50', null])('and a %j, give way when Back drops the write', async (value) => {
    const { go, travel, fields } = await start('/places?size=30', groupOf());
    await go('/places?size=30&city=x');
    fields.size.set(value);
    await travel(-1);
    expect(fields.size()).toBe(30);
  });
});

describe('controls that clear one another', () => {
  function dependentGroup() {
    const group = groupOf('city', 'country', 'street');
    const { country, city, street } = group.controls;
    country.valueChanges.subscribe(() => city.setValue(''));
    city.valueChanges.subscribe(() => street.reset());
    return group;
  }

  it.each(['city=paris&country=fr', 'city=berlin&country=us&street=a'])(
    'are all restored by Back from %s',
    async (query) => {
      const group = dependentGroup();
      const first = '/places?city=berlin&country=de&street=a';
      const { go, travel, location, navigations } = await start(first, group);
      await go(`/places?${query}`);
      await travel(-1);
      expect(group.value).toEqual({ country: 'de', city: 'berlin', street: 'a' });
      expect({ bar: location.path(), navigations }).toEqual({ bar: first, navigations: [`/places?${query}`, first] });
    },
  );

  it('still do so for the user', async () => {
    const group = dependentGroup();
    const { stable, router } = await start('/places?city=berlin&country=de&street=a', group);
    group.controls.country.setValue('fr');
    await stable();
    expect(router.url).toBe('/places?country=fr');
  });

  it.each([
    [{ country: null }, '/places'],
    [{ country: 'fr', city: 'paris' }, '/places?city=paris&country=fr'],
    [{ country: 'us', city: 'berlin', street: 'a' }, '/places?city=berlin&country=us&street=a'],
  ])('do so for a write of %j, but for its own names', async (values, url) => {
    const group = dependentGroup();
    const { stable, navigations, patch } = await start('/places?city=berlin&country=de&street=a', group);
    await patch(values);
    await stable();
    expect(navigations).toEqual([url]);
    expect(group.value.city).toBe(values.city ?? '');
  });

  it('do not undo a link that follows that write', async () => {
    const resolve = { slow: () => sleep(20) };
    const { go, router, patch } = await start('/places?city=berlin&country=de', dependentGroup(), { resolve });
    patch({ country: 'fr' });
    await go('/places?city=paris&country=fr');
    expect(router.url).toBe('/places?city=paris&country=fr');
  });

  it('are all restored when that write is refused', async () => {
    const group = dependentGroup();
    const canActivate = [({ queryParams }) => queryParams.country === 'de'];
    const { stable, router, patch } = await start('/places?city=berlin&country=de&street=a', group, { canActivate });
    const written = patch({ country: 'fr' });
    runEffects();
    await written;
    await stable();
    expect(group.value).toEqual({ country: 'de', city: 'berlin', street: 'a' });
    expect(router.url).toBe('/places?city=berlin&country=de&street=a');
  });
});

it('writes what the app makes of a value each time that it is shown', async () => {
  const group = groupOf('city', 'country');
  const { city } = group.controls;
  city.valueChanges.subscribe((text) => city.setValue(text.toUpperCase(), { emitEvent: false }));
  const { router, stable } = await start('/places?city=rome', group);
  await stable();
  expect(router.url).toBe('/places?city=ROME');
});

it("fills a nested group for the object of an app's codec", async () => {
  const group = new FormGroup({ range: groupOf('from', 'to'), city: new FormControl('') });
  const { go } = await start('/places?range=ab', group);
  expect(group.value.range).toEqual({ from: 'a', to: 'b' });
  await go('/places?city=rome');
  expect(group.value).toEqual({ city: 'rome', range: { from: null, to: null } });
});

it('keeps a control that is named after the fragment in step, which is no member of model or fields', async () => {
  const group = groupOf('section');
  const { stable, router, model, fields } = await start('/places#map', group);
  expect(group.value.section).toBe('map');
  group.patchValue({ section: 'list' });
  model.set({ ...model(), section: 'ignored' });
  runEffects();
  await stable();
  expect(router.url).toBe('/places#list');
  expect([...Object.keys(model()), ...Object.keys(fields)]).not.toContain('section');
});
