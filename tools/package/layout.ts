/** The built package. */
export const PACKAGE_FOLDER = 'dist/url-ast-angular';

/** Its JavaScript. The entry files lie here, where ng-packagr's manifest looks for them. */
export const CODE_FOLDER = `${PACKAGE_FOLDER}/fesm2022`;

/** The folder in `CODE_FOLDER` that has a file for each source file, at the same path. */
export const MODULES = 'modules';

/** The folder in `CODE_FOLDER` whose files each pass on the names that an entry point takes from one module. */
export const EXPORTS = 'exports';

/** The command line, which the manifests name as `bin`. */
export const COMMAND_FILE = `${PACKAGE_FOLDER}/bin/url-ast-angular.mjs`;

/** The schematics, whose collection the manifests name. */
export const SCHEMATICS_FOLDER = `${PACKAGE_FOLDER}/schematics`;
