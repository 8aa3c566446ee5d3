import type { Rule, SchematicContext, Tree } from '@angular-devkit/schematics';
import { analyse } from '../analysis/analyse';
import { useCompilers } from '../analysis/compilers';
import { CannotRun } from '../analysis/workspace/cannot-run';
import { findCompilers } from '../analysis/workspace/find-compilers';
import { Editor } from '../migration/editing/editor';
import { ADD_PROVIDER_BY_HAND, addProvider, type ProviderOutcome } from '../migration/provider';
import { apply } from './apply';
import { resolveOptions } from './options';

const NEXT_STEPS = `For an app that has routes, go on with:

  npx url-ast-angular audit            Finds dead links, and changes nothing
  ng generate url-ast-angular:migrate  Types the routes and links. Add --dry-run to look first
`;

/** The options of `ng-add.schema.json`. */
export interface NgAddSchema {
  readonly project?: string | undefined;
}

/** The CLI has installed the package by now. This adds `provideTypedUrls()` beside the router, and says how to go on. */
export function ngAdd(given: NgAddSchema = {}): Rule {
  return async (tree, context) => {
    const { logger } = context;
    try {
      const outcome = await addTo(tree, context, given);
      if (outcome === 'noPlace') logger.warn(ADD_PROVIDER_BY_HAND);
    } catch (error) {
      if (!(error instanceof CannotRun) || given.project !== undefined) throw error;
      // The package is installed all the same, and may be meant for a library.
      logger.warn(`provideTypedUrls() was not added. ${error.message}`);
    }
    logger.info(NEXT_STEPS);
  };
}

async function addTo(tree: Tree, context: SchematicContext, given: NgAddSchema): Promise<ProviderOutcome> {
  const { folder, project } = resolveOptions(given, process.cwd());
  useCompilers(await findCompilers([folder]));
  const { scope, tsconfig } = analyse({ folder, project });
  const editor = new Editor(scope.source.names, tsconfig.options);
  const outcome = addProvider(scope, editor, () => true);
  apply(editor.finish(), folder, tree, context);
  return outcome;
}
