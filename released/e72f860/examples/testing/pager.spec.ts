// pager.spec.ts
import { TestBed } from '@angular/core/testing';
import { provideTestRoute, TestRoute } from 'url-ast-angular/testing';
import { Pager, products } from './pager';

it('reads and writes the page', async () => {
  TestBed.configureTestingModule({ providers: [provideTestRoute(products, { category: 'lamps', page: 2 })] });
  const fixture = TestBed.createComponent(Pager);
  const route = TestBed.inject<TestRoute<typeof products>>(TestRoute);
  expect(fixture.componentInstance.page()).toBe(2);

  fixture.componentInstance.page.set(3);
  await fixture.whenStable();
  expect(route.url()).toBe('/shop/lamps?page=3');

  await route.set({ page: 4 });
  expect(fixture.componentInstance.page()).toBe(4);
});
