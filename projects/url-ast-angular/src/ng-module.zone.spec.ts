/* eslint-disable @angular-eslint/prefer-standalone -- This is the NgModule app. */
import { provideLocationMocks } from '@angular/common/testing';
import { Component, inject, NgModule, NgZone, provideZoneChangeDetection } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ActivatedRoute, Router, RouterModule } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import {
  Analyze,
  createValidatedRoutes,
  fragment,
  getTypedParams,
  injectRoute,
  LinkPipe,
  params,
  queryParams,
  routeData,
  routeParam,
  RouteParamValidators,
  routeQueryParam,
  typedUrl,
  url,
  ValidatedRoutesModule,
} from 'url-ast-angular';

const cars = typedUrl('cars/:sort/:color/:year?page.int=1', {
  sort: ['name', 'make'],
  color: /^[0-9a-f]{6}$/,
  year: 'int',
});

@Component({
  standalone: false,
  template: `{{ year() }} {{ page() + 1 }} {{ title() }} {{ all().sort }} {{ query().page }} {{ fragment() }}
    {{ emitted.year }} <a [routerLink]="cars | link: route.values()">{{ url() }}</a>`,
})
class Cars {
  readonly cars = cars;
  readonly route = injectRoute(cars, { debounce: 10 });
  readonly year = routeParam('year');
  readonly page = routeQueryParam('page');
  readonly title = routeData('title');
  readonly all = params();
  readonly query = queryParams();
  readonly fragment = fragment();
  readonly url = url();
  emitted;

  constructor() {
    inject(ActivatedRoute)
      .paramMap.pipe(getTypedParams())
      .subscribe((values) => (this.emitted = values));
  }
}

@Component({ standalone: false, template: 'plain' })
class Plain {}

@NgModule({
  declarations: [Cars, Plain],
  imports: [
    LinkPipe,
    ValidatedRoutesModule.forRoot({ fallback: '/404', requireValidators: true }),
    RouterModule.forRoot(
      createValidatedRoutes([
        { matcher: cars, component: Cars, data: { title: 'Cars' } },
        { path: 'team/:id', component: Plain, data: { paramValidators: { id: RouteParamValidators.positiveNumber } } },
        { path: '404', component: Plain },
      ]),
    ),
  ],
})
class AppModule {}

it('runs every API in an NgModule app with zone.js', async () => {
  TestBed.configureTestingModule({
    imports: [AppModule],
    providers: [provideZoneChangeDetection(), provideLocationMocks()],
  });
  const harness = await RouterTestingHarness.create();
  const component = await harness.navigateByUrl('/cars/make/ff0000/1999#top', Cars);
  const router = TestBed.inject(Router);
  const words = () => harness.routeNativeElement.textContent.trim().split(/\s+/).join(' ');
  expect(words()).toBe('1999 2 Cars make 1 top 1999 /cars/make/ff0000/1999#top');

  harness.fixture.autoDetectChanges();
  TestBed.inject(NgZone).run(() => {
    expect(NgZone.isInAngularZone()).toBe(true);
    component.route.query.page.set(2);
    component.fragment.set(null);
  });
  await harness.fixture.whenStable();
  expect(words()).toBe('1999 3 Cars make 2 1999 /cars/make/ff0000/1999?page=2');
  expect(harness.routeNativeElement.querySelector('a').getAttribute('href')).toBe(router.url);
  expect(new Analyze(router.url, new Analyze(cars.template)).getSearchParams()).toEqual({ page: 2 });

  await harness.navigateByUrl('/team/1');
  expect(router.url).toBe('/team/1');
  await harness.navigateByUrl('/team/0');
  expect(router.url).toBe('/404');
});
