import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Router, RouterLink, Scroll, type UrlTree } from '@angular/router';
import { filter, take } from 'rxjs';
import type { Page } from './page';

/** Links to the pages beside the current one. Each has a place of its own, so that a second tap finds the same link. */
@Component({
  selector: 'app-pager',
  imports: [RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[class.floating]': 'floats()' },
  template: `
    @let current = page().number;
    <nav class="pills pager" [attr.aria-label]="label()">
      @if (current > 1) {
        <a rel="prev" [routerLink]="link()({ page: current - 1 })" (click)="showResults($event)">Previous</a>
      }
      <span>Page {{ current }} of {{ page().pageCount }}</span>
      @if (current < page().pageCount) {
        <a rel="next" [routerLink]="link()({ page: current + 1 })" (click)="showResults($event)">Next</a>
      }
    </nav>
  `,
})
export class Pager {
  readonly label = input('Pages');
  readonly page = input.required<Page<unknown>>();
  /** What `injectLink` gave, for any template with a `page`. */
  readonly link = input.required<(values: { page: number }) => UrlTree | null>();
  /** The heading of the list. It takes the focus when a page is turned, so it needs a `tabindex`. */
  readonly heading = input.required<HTMLElement>();
  /** Whether it stays at the foot of the window, for a list that is higher than that. */
  readonly floats = input(false);

  private readonly router = inject(Router);

  protected showResults({ ctrlKey, metaKey, shiftKey, detail }: MouseEvent): void {
    const opensElsewhere = ctrlKey || metaKey || shiftKey;
    if (opensElsewhere) return;
    const heading = this.heading();
    heading.focus({ preventScroll: true });
    const isByKeyboard = detail === 0;
    // Unless the pager floats, scrolling would move it away from under the finger.
    if (!this.floats() && !isByKeyboard) return;
    // By then the router has noted the position that Back returns to.
    this.router.events
      .pipe(
        filter((event) => event instanceof Scroll),
        take(1),
      )
      .subscribe(() => heading.scrollIntoView({ block: 'nearest' }));
  }
}
