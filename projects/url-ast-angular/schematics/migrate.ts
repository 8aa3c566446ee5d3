import type { Rule } from '@angular-devkit/schematics';
import { useCompilers } from '../analysis/compilers';
import { findCompilers } from '../analysis/workspace/find-compilers';
import { migrate as workOut } from '../migration/migrate';
import { reportLines } from '../migration/report';
import { apply } from './apply';
import { resolveOptions, type MigrateSchema } from './options';

/** Types an app's routes and links. */
export function migrate(given: MigrateSchema): Rule {
  return async (tree, context) => {
    const options = resolveOptions(given, process.cwd());
    useCompilers(await findCompilers([options.folder]));
    const { changes, report } = workOut(options);
    context.logger.info(`${reportLines(report).join('\n')}\n`);
    apply(changes, options.folder, tree, context);
  };
}
