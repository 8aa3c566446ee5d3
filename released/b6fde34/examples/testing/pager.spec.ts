// pager.spec.ts
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { injectRoute, toRoute, typedUrl } from 'url-ast-angular';

const list = typedUrl('list?page.int=1');

@Component({ template: 'Page {{ page() }}' })
class Pager {
  readonly page = injectRoute(list).query.page;
}

it('reads and writes the page', async () => {
  TestBed.configureTestingModule({ providers: [provideRouter([toRoute(list, { component: Pager })])] });
  const harness = await RouterTestingHarness.create();

  const pager = await harness.navigateByUrl(list.href({ page: 2 }), Pager);
  expect(harness.routeNativeElement?.textContent).toBe('Page 2');

  pager.page.set(3);
  await harness.fixture.whenStable();
  expect(TestBed.inject(Router).url).toBe('/list?page=3');
});
