const PACKAGE = 'url-ast-angular';

/** An entry point of the published package. */
export interface EntryPoint {
  /** What a user imports from. */
  specifier: string;
  /** The name of its bundle, its types and its API report, without an extension. */
  fileName: string;
}

/** Every entry point. The checks of the API, of the package and of each Angular major all go by this list. */
export const ENTRY_POINTS: EntryPoint[] = [PACKAGE, `${PACKAGE}/core`, `${PACKAGE}/testing`].map((specifier) => ({
  specifier,
  fileName: specifier.replaceAll('/', '-'),
}));
