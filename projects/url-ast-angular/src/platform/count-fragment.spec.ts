import { Location, LocationStrategy, PathLocationStrategy, PlatformLocation } from '@angular/common';
import { MockPlatformLocation } from '@angular/common/testing';
import { TestBed } from '@angular/core/testing';
import { withRouterConfig } from '@angular/router';
import { injectRoute, toRoute, typedUrl } from 'url-ast-angular';
import { page, startApp } from '../fixtures/app';

it.each(['deferred', 'eager'])(
  'adds a history entry for a write that only removes the fragment, when %s',
  async (urlUpdateStrategy) => {
    const photo = typedUrl('photo#at', {}, { push: ['at'] });
    const Page = page('photo', () => injectRoute(photo));
    // The mock of `Location` has a test of its own, which does not leave the fragment out.
    const providers = [
      { provide: Location, useFactory: () => new Location(TestBed.inject(LocationStrategy)) },
      { provide: LocationStrategy, useClass: PathLocationStrategy },
      { provide: PlatformLocation, useClass: MockPlatformLocation },
    ];
    const features = [withRouterConfig({ urlUpdateStrategy })];
    const { location } = await startApp([toRoute(photo, { component: Page })], {
      url: '/photo#a',
      providers,
      features,
    });
    const pushes = jest.spyOn(location, 'go');
    await Page.last.patch({ at: null });
    expect(pushes.mock.calls.map(([path]) => path)).toEqual(['/photo']);
    expect(Object.hasOwn(location, 'isCurrentPathEqualTo')).toBe(false);
  },
);
