import { DOCUMENT, inject, Injectable, signal } from '@angular/core';
import { NavigationEnd, NavigationStart, Router } from '@angular/router';

/** How a history entry was left. */
interface View {
  readonly areFiltersUnfolded: boolean;
  readonly pressed: PressedLink | undefined;
}

/** A link, told by what it will have again once its page is built anew. */
interface PressedLink {
  readonly href: string;
  readonly text: string;
}

/** Remembers for each history entry what its URL does not say, so that Back gives the view that was left. */
@Injectable({ providedIn: 'root' })
export class ViewMemory {
  readonly areFiltersUnfolded = signal(false);

  private readonly document = inject(DOCUMENT);
  private readonly views = new Map<number, View>();
  private shownId = 0;
  private pressed: PressedLink | undefined;
  private restored: View | undefined;

  constructor() {
    // Enter on a link is a click too. Capturing hears it before the link navigates.
    this.document.addEventListener('click', (click) => this.notePress(click), { capture: true });
    inject(Router).events.subscribe((event) => {
      if (event instanceof NavigationStart) this.leave(event);
      if (event instanceof NavigationEnd) this.arrive(event);
    });
  }

  /** After Back or Forward, the link by which the page that is shown was left. */
  findPressedLink(): HTMLElement | undefined {
    const { href, text } = this.restored?.pressed ?? {};
    return [...this.document.querySelectorAll('a')].find((link) => link.href === href && link.text === text);
  }

  private notePress({ target }: Event): void {
    const link = (target as Element).closest('a');
    this.pressed = link ? { href: link.href, text: link.text } : undefined;
  }

  private leave({ restoredState }: NavigationStart): void {
    this.views.set(this.shownId, { areFiltersUnfolded: this.areFiltersUnfolded(), pressed: this.pressed });
    this.restored = restoredState ? this.views.get(restoredState.navigationId) : undefined;
  }

  private arrive({ id }: NavigationEnd): void {
    this.shownId = id;
    this.pressed = this.restored?.pressed;
    if (this.restored) this.areFiltersUnfolded.set(this.restored.areFiltersUnfolded);
  }
}
