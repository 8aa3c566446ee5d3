import { spawnSync, type SpawnSyncOptions } from 'node:child_process';

/** Runs a command in the open, and throws if it fails. */
export function run(command: string, args: string[], options: SpawnSyncOptions = {}): void {
  // On Windows, npm and npx are shell scripts.
  const { status, error } = spawnSync(command, args, {
    stdio: 'inherit',
    shell: process.platform === 'win32',
    ...options,
  });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed.`, { cause: error });
}
