import type { UrlError } from './errors';

/** Calls a function for which throwing means "invalid". */
export function attempt<Input, Output>(run: (input: Input) => Output, input: Input): Output | undefined {
  try {
    return run(input);
  } catch (error) {
    // An asynchronous schema is no fault of the text.
    if ((error as UrlError | undefined)?.code === 'E_ASYNC_SCHEMA') throw error;
    return undefined;
  }
}
