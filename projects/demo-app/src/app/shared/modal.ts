import { isPlatformServer } from '@angular/common';
import { afterRenderEffect, Directive, ElementRef, inject, input, output, PLATFORM_ID } from '@angular/core';

/** Shows a native dialog as a modal while its input is true. The browser then traps the focus, and gives it back. */
@Directive({
  selector: 'dialog[appModal]',
  host: {
    // HTML alone cannot make a dialog modal, so the server sends a plain open one.
    '[attr.open]': 'isOnServer && isOpen() ? "" : null',
    '(mousedown)': 'notePress($event)',
    '(click)': 'closeOnBackdrop($event)',
    '(close)': 'reportDismissal()',
  },
})
export class Modal {
  readonly isOpen = input.required<boolean>({ alias: 'appModal' });
  /** The visitor has closed it: by a button, Escape or the backdrop. */
  readonly dismissed = output();

  protected readonly isOnServer = isPlatformServer(inject(PLATFORM_ID));
  private readonly dialog = inject<ElementRef<HTMLDialogElement>>(ElementRef).nativeElement;
  private wasPressedOnBackdrop = false;

  constructor() {
    afterRenderEffect(() => (this.isOpen() ? this.dialog.showModal() : this.dialog.close()));
  }

  /** A drag that selects text may end on the backdrop, and so may a double click on the link that opens the dialog. */
  protected notePress(press: MouseEvent): void {
    this.wasPressedOnBackdrop = press.detail === 1 && this.isOnBackdrop(press);
  }

  protected closeOnBackdrop(click: MouseEvent): void {
    if (this.wasPressedOnBackdrop && this.isOnBackdrop(click)) this.dialog.close();
  }

  protected reportDismissal(): void {
    // The event also follows a close that the input asked for.
    if (this.isOpen() && !this.dialog.open) this.dismissed.emit();
  }

  private isOnBackdrop({ target, clientX, clientY }: MouseEvent): boolean {
    const { left, right, top, bottom } = this.dialog.getBoundingClientRect();
    return target === this.dialog && (clientX < left || clientX > right || clientY < top || clientY > bottom);
  }
}
