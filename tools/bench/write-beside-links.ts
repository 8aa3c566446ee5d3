import { deepStrictEqual } from 'node:assert';
import { performance } from 'node:perf_hooks';
import { ChangeDetectionStrategy, Component, createComponent, Input, type Type } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { injectLink, injectRoute, provideRetainedKeys, toRoute, typedUrl } from 'url-ast-angular';
import { createApp } from './app';
import type { Race, Sampler } from './measure';

const ROWS = 2_000;
const WRITES = 5;
const PLAIN = 'an array of commands';

const lang = typedUrl(':lang.enum[en,de]');
const list = lang.child('list?page.int=1&q');
const row = lang.child('p/:id.int');

const ids = Array.from({ length: ROWS }, (_, index) => index + 1);

class Links {
  readonly toRow = injectLink(row);
  readonly toRowFromLang = injectLink(row, { from: lang });
  readonly toPage = injectLink(list, { from: list });
}

/** A write of `page`, with the check of the view that follows it, beside links that it does not change. */
export async function writeRaces(): Promise<Race[]> {
  const plain = "['/en/p', id]";
  const fromLang = 'toRowFromLang({ id })';
  const title = 'One query write beside 2,000 links';
  return [
    {
      title,
      unit: 'µs',
      baseline: PLAIN,
      samplers: {
        [PLAIN]: await writesBeside(tableOf(plain), '/en/p/2000'),
        injectLink: await writesBeside(tableOf("toRow({ lang: 'en', id })"), '/en/p/2000'),
        'with from': await writesBeside(tableOf(fromLang), '/en/p/2000'),
        'with from, and a retained key': await writesBeside(tableOf(fromLang), '/en/p/2000?tenant=a', ['tenant']),
        'each to a page of the list': await writesBeside(
          tableOf('toPage({ page: id })'),
          '/en/list?page=2000&tenant=a',
        ),
      },
    },
    {
      title: `${title}, each in its own component`,
      unit: 'µs',
      baseline: PLAIN,
      samplers: {
        [PLAIN]: await writesBeside(tableOfRows(plain), '/en/p/2000'),
        'with from': await writesBeside(tableOfRows(fromLang), '/en/p/2000'),
        'with from, and a retained key': await writesBeside(tableOfRows(fromLang), '/en/p/2000?tenant=a', ['tenant']),
      },
    },
  ];
}

function tableOf(link: string): Type<object> {
  return componentAround(`<a [routerLink]="${link}">{{ id }}</a>`, RouterLink);
}

function tableOfRows(link: string): Type<object> {
  class Row extends Links {
    id = 0;
  }
  (Input() as PropertyDecorator)(Row.prototype, 'id');
  const template = `<a [routerLink]="${link}">{{ id }}</a>`;
  Component({
    selector: 'bench-row',
    imports: [RouterLink],
    changeDetection: ChangeDetectionStrategy.OnPush,
    template,
  })(Row);
  return componentAround('<bench-row [id]="id" />', Row);
}

/** The table shows the written value, so each write has its view checked. */
function componentAround(rowTemplate: string, dependency: Type<object>): Type<object> {
  class Table extends Links {
    readonly ids = ids;
    readonly route = injectRoute(list);
  }
  const template = `{{ route.query.page() }} @for (id of ids; track id) { ${rowTemplate} }`;
  Component({ selector: 'bench-table', imports: [dependency], template })(Table);
  return Table;
}

async function writesBeside(table: Type<object>, lastHref: string, retainedKeys: string[] = []): Promise<Sampler> {
  const routes = [toRoute(lang, { children: [toRoute(list, { children: [] })] })];
  const app = await createApp(routes, {
    isInBrowser: true,
    providers: retainedKeys.length > 0 ? [provideRetainedKeys(retainedKeys)] : [],
  });
  const { injector } = app;
  await injector.get(Router).navigateByUrl('/en/list?tenant=a');
  const { hostView, location } = createComponent(table, { environmentInjector: injector });
  app.attachView(hostView);
  app.tick();
  deepStrictEqual((location.nativeElement as Element).querySelectorAll('a')[ROWS - 1]?.getAttribute('href'), lastHref);

  const route = injectRoute(list, { injector });
  let page = 1;
  // The time that the process works, since a write also waits for timers, and that would flatter the ratio.
  return async () => {
    const start = performance.eventLoopUtilization();
    for (let write = 0; write < WRITES; write++) {
      deepStrictEqual(await route.patch({ page: ++page }), true);
      await app.whenStable();
    }
    return (performance.eventLoopUtilization(start).active * 1_000) / WRITES;
  };
}
