import { Component, createEnvironmentInjector, EnvironmentInjector, type OnDestroy } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { injectRoute, toRoute, typedUrl } from 'url-ast-angular';
import { page, startApp } from '../fixtures/app';

const list = typedUrl('list?edit&q');
const help = typedUrl('help/:topic?tab');

it.each([0, 20])('closes a panel that clears the key which shows it, with a debounce of %d', async (debounce) => {
  @Component({ selector: 'test-panel', template: '<button (click)="route.query.edit.set(undefined)">panel</button>' })
  class Panel {
    readonly route = injectRoute(list, { debounce });
  }
  @Component({ imports: [Panel], template: '@if (route.query.edit()) { <test-panel /> }' })
  class List {
    readonly route = injectRoute(list);
  }
  const { harness, stable, shown, router } = await startApp([toRoute(list, { component: List })], {
    url: '/list?edit=7',
  });
  harness.routeNativeElement.querySelector('button').click();
  harness.detectChanges();
  await stable();
  expect({ url: router.url, shown: shown() }).toEqual({ url: '/list', shown: '' });
});

it('drops a write from ngOnDestroy, which would undo the link that destroyed the panel', async () => {
  @Component({ selector: 'test-editor', template: 'editor' })
  class Editor implements OnDestroy {
    readonly route = injectRoute(list);
    ngOnDestroy() {
      this.route.query.edit.set(undefined);
    }
  }
  @Component({
    imports: [Editor],
    template: `@if (route.query.edit() === '7') {
      <test-editor />
    }`,
  })
  class List {
    readonly route = injectRoute(list);
  }
  const { go, stable, shown, router } = await startApp([toRoute(list, { component: List })], { url: '/list?edit=7' });
  expect(shown()).toBe('editor');
  await go('/list?edit=8');
  await stable();
  expect({ url: router.url, shown: shown() }).toEqual({ url: '/list?edit=8', shown: '' });
});

describe('a write whose owner is destroyed', () => {
  async function writeAndDestroy() {
    const app = await startApp([toRoute(list, { component: page() })], { url: '/list?q=first' });
    await app.go('/list');
    const injector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
    const { patch } = injectRoute(list, { injector, debounce: 20 });
    const written = patch({ edit: 'x' });
    injector.destroy();
    return { ...app, written, patch };
  }

  it.each([
    ['nothing else happens', ({ stable }) => stable(), '/list?edit=x', true],
    ['the path changes', ({ go }) => go('/404'), '/404', false],
    ['the user goes back', ({ travel }) => travel(-1), '/list?q=first', false],
  ])('when %s', async (_, act, url, result) => {
    const app = await writeAndDestroy();
    await act(app);
    expect({ result: await app.written, url: app.router.url }).toEqual({ url, result });
  });

  it('is dropped if it is made afterwards', async () => {
    const { patch, stable, router } = await writeAndDestroy();
    expect(await patch({ q: 'late' })).toBe(false);
    await stable();
    expect(router.url).toBe('/list?edit=x');
  });
});

it.each([
  ["the page's key lands once it has closed", 'q', '/list', '/list?q=x'],
  ['its own key is dropped once it has closed', 'tab', '/list', '/list'],
  ['a key is dropped once it shows another path', 'q', '/list/(side:help/b)', '/list/(side:help/b)'],
])('from a named outlet, %s', async (_, name, target, landed) => {
  const Help = page('help', () => ({ q: injectRoute(typedUrl('?q')), tab: injectRoute(help) }));
  const children = [toRoute(help, { component: Help, outlet: 'side' })];
  const { go, router } = await startApp([toRoute(list, { component: page(), children })], {
    url: '/list/(side:help/a)',
  });
  Help.last[name].query[name].set('x');
  await go(target);
  expect(router.url).toBe(landed);
});
