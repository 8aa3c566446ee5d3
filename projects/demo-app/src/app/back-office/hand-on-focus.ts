/** Moves the focus out of a part that is about to be emptied. It would otherwise fall back to the top of the page. */
export function handOnFocus(part: HTMLElement, heir: HTMLElement): void {
  if (part.contains(part.ownerDocument.activeElement)) heir.focus({ preventScroll: true });
}
