import type { Tree } from '@angular-devkit/schematics';
import { relative } from 'node:path';
import { withSlashes } from '../analysis/site';
import { CannotRun } from '../analysis/workspace/cannot-run';
import type { Change } from '../migration/editing/editor';

const BYTE_ORDER_MARK = '\uFEFF';

/** Puts a change into the tree. The analysis reads the disk, and drops a byte order mark. */
export function apply({ file, before, after }: Change, tree: Tree, folder: string): void {
  const path = withSlashes(relative(folder, file));
  if (before === undefined) return tree.create(path, after);
  const present = tree.read(path);
  const mark = present?.toString().startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  if (!present?.equals(Buffer.from(mark + before))) {
    throw new CannotRun(`${path} has changed since it was read, or is not in UTF-8.`);
  }
  tree.overwrite(path, mark + after);
}
