import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, RouterLink, type Routes } from '@angular/router';
import { getTypedParams, injectLink, type ValuesOf } from 'url-ast-angular';
import { cars } from './cars.urls';
import { MissingList } from './missing-list';

const DEFAULT_FILTER = { sort: 'name', color: 'c2623f', year: 2015, doors: 4 } as const;

/** Enough to recognise a path by, and far below the longest URL that can be written. */
const LONGEST_ECHO = 200;

const CARS = [
  { name: 'Breeze', make: 'Northway', year: 2016, doors: 4 },
  { name: 'Comet', make: 'Altair', year: 2021, doors: 2 },
  { name: 'Drifter', make: 'Kestrel', year: 2023, doors: 4 },
  { name: 'Ember', make: 'Altair', year: 2019, doors: 4 },
  { name: 'Fable', make: 'Kestrel', year: 2012, doors: 2 },
];

/** Made-up cars, filtered by path values that arrive through typed-url's operator. */
@Component({
  selector: 'app-car-list',
  imports: [MissingList, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-missing-list />
    <h1>Cars with {{ filter().doors }} doors, since {{ filter().year }}</h1>
    <nav class="pills" aria-label="Filters">
      @for (choice of choices; track choice) {
        <a [routerLink]="toCars(choice)" [attr.aria-current]="isShown(choice) ? 'page' : null">
          {{ choice.doors }} doors since {{ choice.year }}, by {{ choice.sort }}
        </a>
      }
    </nav>
    <table class="panel">
      <thead>
        <tr>
          <th>Name</th>
          <th>Make</th>
          <th>Year</th>
          <th>Paint</th>
        </tr>
      </thead>
      <tbody>
        @for (car of shown(); track car) {
          <tr>
            <td>{{ car.name }}</td>
            <td>{{ car.make }}</td>
            <td>{{ car.year }}</td>
            <td><span class="swatch" [style.background]="paint()"></span> {{ paint() }}</td>
          </tr>
        } @empty {
          <tr>
            <td class="empty" colspan="4">No cars match this filter.</td>
          </tr>
        }
      </tbody>
    </table>
  `,
})
export class CarList {
  protected readonly toCars = injectLink(cars);
  protected readonly choices = [
    DEFAULT_FILTER,
    { sort: 'make', color: '2f7f7b', year: 2018, doors: 4 },
    { sort: 'make', color: '44548f', year: 2010, doors: 2 },
  ] as const;

  protected readonly filter = toSignal(inject(ActivatedRoute).paramMap.pipe(getTypedParams<ValuesOf<typeof cars>>()), {
    requireSync: true,
  });
  protected readonly paint = computed(() => `#${this.filter().color[0].toLowerCase()}`);
  protected readonly shown = computed(() => {
    const { sort, year, doors } = this.filter();
    return CARS.filter((car) => car.year >= year && car.doors === doors).sort((a, b) =>
      a[sort].localeCompare(b[sort], 'en'),
    );
  });

  protected isShown({ sort, color, year, doors }: (typeof this.choices)[number]): boolean {
    const shown = this.filter();
    return sort === shown.sort && `#${color}` === this.paint() && year === shown.year && doors === shown.doors;
  }
}

/** Any other URL under `cars-list` goes to the default filter, which says what was asked for. */
export const carRoutes: Routes = [
  { matcher: cars, component: CarList },
  // The server sees both routes as `cars-list/**`, and would apply a string redirect to both.
  {
    path: '**',
    redirectTo: ({ url }) => cars.href({ ...DEFAULT_FILTER, asked: url.join('/').slice(0, LONGEST_ECHO) || undefined }),
  },
];
