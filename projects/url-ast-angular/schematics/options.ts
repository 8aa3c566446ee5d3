import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { CannotRun } from '../analysis/workspace/cannot-run';
import { NOT_SHIPPED } from '../analysis/workspace/read-tsconfig';
import { isIn } from '../migration/app/bounds';
import type { MigrateOptions } from '../migration/migrate';

/** The options of `migrate.schema.json`. Paths are as the user typed them. */
export type MigrateSchema = Omit<MigrateOptions, 'folder'>;

/**
 * Finds the workspace, and makes the paths absolute.
 * @throws `CannotRun` for a path that cannot be meant.
 */
export function resolveOptions(given: MigrateSchema, current: string): MigrateOptions {
  const folder = workspaceAround(current);
  if (folder === undefined) throw new CannotRun(`${current} is in no Angular workspace.`);
  return {
    ...given,
    folder,
    path: given.path === undefined ? undefined : pathOf(given.path, current, folder),
    urlsFile: given.urlsFile === undefined ? undefined : urlsFileOf(given.urlsFile, current, folder),
  };
}

function workspaceAround(folder: string): string | undefined {
  if (['angular.json', 'nx.json'].some((name) => existsSync(join(folder, name)))) return folder;
  return dirname(folder) === folder ? undefined : workspaceAround(dirname(folder));
}

function pathOf(given: string, current: string, workspace: string): string {
  const path = [resolve(current, given), join(workspace, given)].find((one) => existsSync(one));
  if (!path || !isIn(path, workspace)) throw new CannotRun(`--path: the workspace has no ${given}.`);
  return path;
}

function urlsFileOf(given: string, current: string, workspace: string): string {
  const choices = [resolve(current, given), join(workspace, given)];
  const file = choices.find((one) => existsSync(dirname(one))) ?? resolve(current, given);
  const isSource =
    /(?<!\.d)\.ts$/.test(file) && !NOT_SHIPPED.test(file) && !statSync(file, { throwIfNoEntry: false })?.isDirectory();
  if (!isSource || !isIn(file, workspace))
    throw new CannotRun(`--urls-file: ${given} is no .ts file in the workspace.`);
  return file;
}
