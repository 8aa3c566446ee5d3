import { deepStrictEqual } from 'node:assert';
import { setImmediate } from 'node:timers/promises';
import { Component, createComponent, type ApplicationRef, type Type } from '@angular/core';
import { Router, RouterLink, type UrlTree } from '@angular/router';
import { injectLink, typedUrl } from 'url-ast-angular';
import { createApp } from './app';
import { toQuery } from './casts';
import { productValues, type Products } from './inputs';
import { perInput, type Race, type Sampler } from './measure';

const ROWS = 1_000;
const CHECKS = 20;
const BY_ROUTER = 'router.createUrlTree';

const row = typedUrl('p/:id.int');
const products = typedUrl('products/:category?page.int=1&sort.enum[asc,desc]=asc&tags.array&inStock.boolean&q');

const rows = Array.from({ length: ROWS }, (_, id) => ({ id }));

/** Building the links of a table, and checking its view again. */
export async function linkRaces(): Promise<Race[]> {
  const app = await createApp([{ path: '**', children: [] }]);
  const { injector } = app;
  const router = injector.get(Router);
  await router.navigateByUrl('/list?page=2');
  const toRow = injectLink(row, { injector });
  const toProducts = injectLink(products, { injector });
  const values = productValues();

  return [
    raceOfTrees('A link to a new row, with an id', (id) => ({ id }), {
      [BY_ROUTER]: ({ id }) => router.createUrlTree(['/p', id]),
      urlTree: (given) => row.urlTree(given),
      injectLink: (given) => toRow(given),
    }),
    raceOfTrees<Products>(
      'A link to a new row, with five keys',
      (id) => ({ ...(values[id % ROWS] as Products), page: id }),
      {
        [BY_ROUTER]: (given) => router.createUrlTree(['/products', given.category], { queryParams: toQuery(given) }),
        urlTree: (given) => products.urlTree(given),
        injectLink: (given) => toProducts(given),
      },
    ),
    raceOfViews(app),
  ];
}

/** Every sample gets rows that no link has seen, so that no cache can answer. */
function raceOfTrees<Values>(
  title: string,
  valuesOf: (id: number) => Values,
  contenders: Record<string, (values: Values) => UrlTree | null>,
): Race {
  let nextId = 0;
  const newRows = (): Values[] => rows.map(() => valuesOf(nextId++));
  for (const values of newRows()) {
    const urls = Object.values(contenders).map((build) => String(build(values)));
    deepStrictEqual(new Set(urls).size, 1, `The links differ: ${urls.join(', ')}.`);
  }
  const samplerOf =
    (build: (values: Values) => unknown): Sampler =>
    async () => {
      // Weak references let go only between tasks, as they would between two renderings.
      await setImmediate();
      return perInput(build, newRows(), 1)();
    };
  const samplers = Object.entries(contenders).map(([name, build]) => [name, samplerOf(build)] as const);
  return { title, unit: 'ns', baseline: BY_ROUTER, samplers: Object.fromEntries(samplers) };
}

function raceOfViews(app: ApplicationRef): Race {
  const viewOf = (link: string, table: Type<object>): Sampler => {
    const template = `@for (row of rows; track row.id) { <a [routerLink]="${link}">{{ row.id }}</a> }`;
    Component({ selector: 'bench-table', imports: [RouterLink], template })(table);
    const { changeDetectorRef, location } = createComponent(table, { environmentInjector: app.injector });
    changeDetectorRef.detectChanges();
    const last = (location.nativeElement as Element).querySelectorAll('a')[ROWS - 1];
    deepStrictEqual(last?.getAttribute('href'), `/p/${ROWS - 1}`);
    const perCheck = perInput(() => changeDetectorRef.detectChanges(), [undefined], CHECKS);
    return async () => (await perCheck()) / 1_000;
  };
  class PlainTable {
    readonly rows = rows;
  }
  class TypedTable {
    readonly rows = rows;
    readonly toRow = injectLink(row);
  }
  return {
    title: 'Checking an unchanged view of 1,000 links',
    unit: 'µs',
    baseline: 'an array of commands',
    samplers: {
      'an array of commands': viewOf("['/p', row.id]", PlainTable),
      injectLink: viewOf('toRow({ id: row.id })', TypedTable),
    },
  };
}
