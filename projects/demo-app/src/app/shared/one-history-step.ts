import { Location } from '@angular/common';
import { Directive, inject } from '@angular/core';

/**
 * Makes a whole edit, such as a drag or a typed date, one step for Back. Its first change opens a new history entry,
 * and the writes, which replace, then all land in that one. Listing the key under `push` would add an entry per write.
 */
@Directive({
  selector: 'input[appOneHistoryStep]',
  host: {
    '(input)': 'beginEdit()',
    '(blur)': 'endEdit()',
    '(pointerdown)': 'endEdit()',
    '(window:popstate)': 'endEdit()',
  },
})
export class OneHistoryStep {
  private readonly location = inject(Location);
  private isEditing = false;

  protected beginEdit(): void {
    if (!this.isEditing) this.location.go(this.location.path(true), '', this.location.getState());
    this.isEditing = true;
  }

  protected endEdit(): void {
    this.isEditing = false;
  }
}
