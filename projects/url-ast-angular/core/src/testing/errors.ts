/** What a function throws, or `undefined`. */
export function thrownBy(run: () => unknown) {
  try {
    run();
    return undefined;
  } catch (error) {
    return error;
  }
}
