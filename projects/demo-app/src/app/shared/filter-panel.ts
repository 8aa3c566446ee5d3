import { ChangeDetectionStrategy, Component, ElementRef, inject, input, output } from '@angular/core';
import { ViewMemory } from '../shell/view-memory';

/**
 * A search box, which is marked `slot="search"`, and other filters. On a phone the others start folded, so that the
 * results begin on the first screen.
 */
@Component({
  selector: 'app-filter-panel',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'panel', role: 'search', 'aria-label': 'Filters', '(keydown.enter)': 'reportEnter($event)' },
  template: `
    <ng-content select="[slot=search]" />
    <button type="button" class="unfold" [attr.aria-expanded]="isUnfolded()" (click)="isUnfolded.set(!isUnfolded())">
      More filters{{ foldedInUse() ? ' (' + foldedInUse() + ')' : '' }}
    </button>
    <div class="foldable"><ng-content /></div>
    <button type="button" (click)="clear()">Clear filters</button>
  `,
})
export class FilterPanel {
  /** How many of the filters that fold away are set. */
  readonly foldedInUse = input.required<number>();
  readonly cleared = output();
  /** The visitor has pressed Enter in a field. */
  readonly entered = output();
  readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly isUnfolded = inject(ViewMemory).areFiltersUnfolded;

  protected reportEnter({ target }: Event): void {
    if (target instanceof HTMLInputElement) this.entered.emit();
  }

  protected clear(): void {
    // A half-typed date or number counts as empty already, so the form would leave it on show.
    for (const control of this.element.querySelectorAll('input')) {
      if (control.validity.badInput) control.value = '';
    }
    this.cleared.emit();
  }
}
