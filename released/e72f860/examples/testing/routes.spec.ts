// routes.spec.ts
import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { toRoute } from 'url-ast-angular';
import { Pager, products } from './pager';

it('shows page 1 for a bad page', async () => {
  TestBed.configureTestingModule({ providers: [provideRouter([toRoute(products, { component: Pager })])] });
  const harness = await RouterTestingHarness.create('/shop/lamps?page=0');

  expect(harness.routeNativeElement?.textContent).toBe('Page 1');
});
