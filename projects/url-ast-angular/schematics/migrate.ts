import type { Rule, Tree } from '@angular-devkit/schematics';
import { relative } from 'node:path';
import { useCompilers } from '../analysis/compilers';
import { withSlashes } from '../analysis/site';
import { CannotRun } from '../analysis/workspace/cannot-run';
import { findCompilers } from '../analysis/workspace/find-compilers';
import type { Change } from '../migration/editing/editor';
import { migrate as workOut } from '../migration/migrate';
import { reportLines } from '../migration/report';
import { resolveOptions, type MigrateSchema } from './options';

const BYTE_ORDER_MARK = '\uFEFF';

/** Types an app's routes and links. The CLI writes the tree only if this ends well, and not under `--dry-run`. */
export function migrate(given: MigrateSchema): Rule {
  return async (tree, { logger }) => {
    const options = resolveOptions(given, process.cwd());
    useCompilers(await findCompilers([options.folder]));
    const { changes, report } = workOut(options);
    for (const change of changes) apply(change, tree, options.folder);
    logger.info(`${reportLines(report).join('\n')}\n`);
  };
}

/** The analysis reads the disk, and drops a byte order mark. */
function apply({ file, before, after }: Change, tree: Tree, folder: string): void {
  const path = withSlashes(relative(folder, file));
  if (before === undefined) return tree.create(path, after);
  const present = tree.read(path);
  const mark = present?.toString().startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  if (!present?.equals(Buffer.from(mark + before))) {
    throw new CannotRun(`${path} has changed since it was read, or is not in UTF-8.`);
  }
  tree.overwrite(path, mark + after);
}
