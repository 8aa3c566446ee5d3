import { ErrorHandler, untracked, type Injector } from '@angular/core';
import type { UrlError } from 'url-ast-angular/core';
import { Unwritable } from '../core';

/** Why a call gives no link: a bad value, or a mistake in how the link was declared. */
export type Failure = Unwritable | UrlError;

/** Tells the `ErrorHandler` of each failure once, though a view may ask for its link on every check. */
export function createReporter(injector: Injector): (failure: Failure) => void {
  const reported = new Set<string>();
  return (failure) => {
    const error = errorOf(failure);
    if (reported.has(error.message)) return;
    reported.add(error.message);
    // A handler that sets a signal would otherwise throw, and blank the view.
    untracked(() => injector.get(ErrorHandler).handleError(error));
  };
}

/** A failure as an error to throw. */
export function errorOf(failure: Failure): UrlError {
  return failure instanceof Unwritable ? failure.toError() : failure;
}
