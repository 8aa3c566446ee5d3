import { mistake } from './mistake';

declare const ngDevMode: boolean | undefined;

/** @throws `E_INVALID_OPTION` for an option that is not one of `known`, such as `debounse`, which would do nothing. */
export function assertKnownOptions(options: object, known: readonly string[]): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue;
    const advice =
      (typeof ngDevMode === 'undefined' || ngDevMode) && `is no option here. Use one of ${known.join(', ')}.`;
    throw mistake('E_INVALID_OPTION', name, advice);
  }
}
