import { isPlatformBrowser } from '@angular/common';
import { afterNextRender, Directive, ElementRef, inject, PLATFORM_ID } from '@angular/core';

type Control = HTMLInputElement | HTMLSelectElement;

/** The properties through which Angular's forms fill a control, and `max`, which empties a half-typed date. */
const FILLED_PROPERTIES = ['value', 'valueAsNumber', 'checked', 'max'];

/**
 * Keeps what a visitor entered before the script had loaded, and hands it to the form. Hydration would write the URL's
 * value over it. To put the text back afterwards would lose the caret, and a half-typed date, which no script can read.
 */
@Directive({ selector: 'input, select' })
export class KeepEarlyInput {
  constructor() {
    const control = inject<ElementRef<Control>>(ElementRef).nativeElement;
    if (!isPlatformBrowser(inject(PLATFORM_ID)) || !isEdited(control)) return;

    const allowFilling = preventFilling(control);
    afterNextRender(() =>
      // `ngModel` fills its control in a microtask after the render.
      queueMicrotask(() => {
        allowFilling();
        for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
      }),
    );
  }
}

/** Whether a control holds something else than the server's HTML gave it. */
function isEdited(control: Control): boolean {
  if (control instanceof HTMLSelectElement) {
    const rendered = [...control.options].find((option) => option.defaultSelected) ?? control.options[0];
    return rendered?.selected === false;
  }
  if (control.type === 'checkbox') return control.checked !== control.defaultChecked;
  // A slider that the server did not render has no value of its own yet.
  if (control.type === 'range' && !control.hasAttribute('value')) return false;
  // The browser adjusts some values by itself, as when it moves a slider to its nearest step.
  const untouched = control.cloneNode() as HTMLInputElement;
  untouched.value = control.defaultValue;
  return control.value !== untouched.value || control.validity.badInput;
}

/** Makes a control ignore what scripts set, until the returned function is called. */
function preventFilling(control: Control): () => void {
  const prototype = Object.getPrototypeOf(control) as object;
  for (const name of FILLED_PROPERTIES) {
    const get = (): unknown => Reflect.get(prototype, name, control);
    Object.defineProperty(control, name, { configurable: true, get, set: () => undefined });
  }
  return () => FILLED_PROPERTIES.forEach((name) => Reflect.deleteProperty(control, name));
}
