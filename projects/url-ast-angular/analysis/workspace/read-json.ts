import { ts } from '../compilers';
import { CannotRun } from './cannot-run';

/**
 * Reads a JSON file, which may have comments.
 * @throws `CannotRun` if it is missing or broken.
 */
export function readJson(path: string): unknown {
  const read = ts.readConfigFile(path, (file) => ts.sys.readFile(file));
  if (!read.error) return read.config;
  throw new CannotRun(`${path} cannot be read: ${ts.flattenDiagnosticMessageText(read.error.messageText, ' ')}`);
}

/** The same, or `undefined` for a file that is missing or broken. */
export function tryJson(path: string): unknown {
  const read = ts.readConfigFile(path, (file) => ts.sys.readFile(file));
  return read.error ? undefined : read.config;
}
