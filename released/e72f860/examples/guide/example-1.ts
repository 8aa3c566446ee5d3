import { Component, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router, RouterLink, type Routes } from '@angular/router';
import { map } from 'rxjs';

@Component({ imports: [RouterLink], template: `Page {{ page() }} <a [routerLink]="['/product', 7]">Lamp 7</a>` })
export class ProductList {
  private readonly router = inject(Router);
  readonly page = toSignal(inject(ActivatedRoute).queryParamMap.pipe(map((query) => Number(query.get('page') ?? 1))));

  search(q: string): void {
    void this.router.navigate([], { queryParams: { q, page: null }, queryParamsHandling: 'merge' });
  }
}

@Component({ template: 'A product' })
export class ProductPage {}

export const routes: Routes = [
  { path: 'products', component: ProductList },
  { path: 'product/:id', component: ProductPage },
];
