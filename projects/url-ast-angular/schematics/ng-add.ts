import type { Rule } from '@angular-devkit/schematics';

const NEXT_STEPS = `url-ast-angular is installed, and needs no provider. For an app that has routes, go on with:

  npx url-ast-angular audit             Finds dead links, and changes nothing
  ng generate url-ast-angular:migrate   Types the routes and links. Add --dry-run to look first
`;

/** The CLI has installed the package by now, so this only says how to go on. */
export function ngAdd(): Rule {
  return (_tree, { logger }) => logger.info(NEXT_STEPS);
}
