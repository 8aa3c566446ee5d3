const PACKAGE = 'url-ast-angular';

/** An entry point of the published package. */
export interface EntryPoint {
  /** What a user imports from. */
  specifier: string;
  /** The name of its entry file, its types and its API report, without an extension. */
  fileName: string;
  /** Its `public-api`, from the library's folder and without an extension. */
  source: string;
}

function entryPoint(specifier: string, source: string): EntryPoint {
  return { specifier, fileName: specifier.replaceAll('/', '-'), source };
}

/** The entry point that apps import from. */
export const ROOT_ENTRY_POINT = entryPoint(PACKAGE, 'public-api');

/** Every entry point. The build and the checks of the API, of the package and of each Angular major go by this list. */
export const ENTRY_POINTS: EntryPoint[] = [
  ROOT_ENTRY_POINT,
  entryPoint(`${PACKAGE}/core`, 'core/src/public-api'),
  entryPoint(`${PACKAGE}/testing`, 'testing/src/public-api'),
];
