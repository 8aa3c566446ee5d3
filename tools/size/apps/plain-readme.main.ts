// The README's example, on the router alone.
import { Component, computed, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { bootstrapApplication } from '@angular/platform-browser';
import { ActivatedRoute, provideRouter, Router, RouterLink, RouterOutlet } from '@angular/router';

@Component({
  imports: [RouterLink],
  template: `
    <h1>Product {{ id() }}, {{ count() }} in the basket</h1>
    <button (click)="addOne()">Add one</button>
    <a [routerLink]="['/product', id() + 1]">Next product</a>
  `,
})
class ProductPage {
  private readonly router = inject(Router);
  private readonly params = toSignal(inject(ActivatedRoute).paramMap);
  private readonly query = toSignal(inject(ActivatedRoute).queryParamMap);
  readonly id = computed(() => Number(this.params()?.get('id')));
  readonly count = computed(() => Number(this.query()?.get('count') ?? 1));

  addOne(): void {
    void this.router.navigate([], { queryParams: { count: this.count() + 1 } });
  }
}

@Component({ template: 'Not found. Try /product/42' })
class NotFound {}

@Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })
class App {}

const routes = [
  { path: 'product/:id', component: ProductPage },
  { path: '**', component: NotFound },
];
void bootstrapApplication(App, { providers: [provideRouter(routes)] });
