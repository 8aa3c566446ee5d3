// The CLI runs Prettier over each file that a schematic's tree has changed, which rewrites untouched lines and even
// translated messages. So only a new file goes into the tree, and a task that runs after it writes the others.
import type { Rule, SchematicContext, Tree } from '@angular-devkit/schematics';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { withSlashes } from '../analysis/site';
import { CannotRun } from '../analysis/workspace/cannot-run';
import type { Change } from '../migration/editing/editor';

const BYTE_ORDER_MARK = '\uFEFF';

/** What the task `write` is given. */
export interface WriteSchema {
  readonly updates: readonly Update[];
  /** The files that the tree has made, which a failure takes away again. */
  readonly created: readonly string[];
}

interface Update extends Change {
  readonly before: string;
}

/** Has some changes made once the schematic has ended well, and not under `--dry-run`. */
export function apply(changes: readonly Change[], folder: string, tree: Tree, context: SchematicContext): void {
  const updates: Update[] = [];
  const created: string[] = [];
  for (const { file, before, after } of changes) {
    const path = withSlashes(relative(folder, file));
    if (before === undefined) {
      tree.create(path, after);
      created.push(file);
      continue;
    }
    // The analysis reads the disk, and drops a byte order mark.
    const present = tree.read(path);
    const mark = present?.toString().startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
    assertUnchanged(path, present, mark + before);
    updates.push({ file, before: mark + before, after: mark + after });
  }
  if (updates.length === 0) return;

  for (const { file } of updates) context.logger.info(`UPDATE ${withSlashes(relative(folder, file))}`);
  if (created.length === 0)
    context.logger.info('The CLI does not count these changes, so it may say "Nothing to be done."');
  // This is a `RunSchematicTask`, whose package the library does not depend on.
  const options = { collection: null, name: 'write', options: { updates, created } satisfies WriteSchema };
  context.addTask({ toConfiguration: () => ({ name: 'run-schematic', options }) });
}

/** Writes all of some files, or none. */
export function write({ updates, created }: WriteSchema): Rule {
  return () => {
    const touched: Update[] = [];
    try {
      for (const update of updates) {
        assertUnchanged(update.file, readFileSync(update.file), update.before);
        touched.push(update);
        writeFileSync(update.file, update.after);
      }
    } catch (error) {
      for (const { file, before } of touched) if (readFileSync(file, 'utf8') !== before) writeFileSync(file, before);
      for (const file of created) rmSync(file, { force: true });
      throw new CannotRun(`No file was changed. ${(error as Error).message}`, { cause: error });
    }
  };
}

function assertUnchanged(path: string, present: Buffer | null, expected: string): void {
  if (!present?.equals(Buffer.from(expected)))
    throw new CannotRun(`${path} has changed since it was read, or is not in UTF-8.`);
}
