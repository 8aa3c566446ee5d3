import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink, type UrlTree } from '@angular/router';
import type { Page } from './page';

/** Links to the pages beside the current one. */
@Component({
  selector: 'app-pager',
  imports: [RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let current = page().number;
    <nav class="pills pager" [attr.aria-label]="label()">
      @if (current > 1) {
        <a [routerLink]="link()({ page: current - 1 })" (click)="showResults($event)">Previous</a>
      }
      <span>Page {{ current }} of {{ page().pageCount }}</span>
      @if (current < page().pageCount) {
        <a [routerLink]="link()({ page: current + 1 })" (click)="showResults($event)">Next</a>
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

  protected showResults({ ctrlKey, metaKey, shiftKey }: MouseEvent): void {
    const opensElsewhere = ctrlKey || metaKey || shiftKey;
    if (opensElsewhere) return;
    this.heading().focus({ preventScroll: true });
    this.heading().scrollIntoView();
  }
}
