import { isPlatformServer } from '@angular/common';
import { afterRenderEffect, Directive, ElementRef, inject, input, PLATFORM_ID } from '@angular/core';

/** Shows a native dialog as a modal while its input is true. The browser then traps the focus, and gives it back. */
@Directive({
  selector: 'dialog[appModal]',
  // HTML alone cannot make a dialog modal, so the server sends a plain open one.
  host: { '[attr.open]': 'isOnServer && isOpen() ? "" : null' },
})
export class Modal {
  readonly isOpen = input.required<boolean>({ alias: 'appModal' });
  protected readonly isOnServer = isPlatformServer(inject(PLATFORM_ID));

  constructor() {
    const dialog = inject<ElementRef<HTMLDialogElement>>(ElementRef).nativeElement;
    afterRenderEffect(() => (this.isOpen() ? dialog.showModal() : dialog.close()));
  }
}
