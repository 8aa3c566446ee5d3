import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { withSlashes } from '../../analysis/site';
import { Skip } from '../skip';

/** Whether a file is some path, or lies below it. */
export function isIn(file: string, path: string): boolean {
  return `${withSlashes(file)}/`.startsWith(`${withSlashes(path).replace(/\/$/, '')}/`);
}

/** Which files a run looks at, and which it may change. */
export class Bounds {
  constructor(
    private readonly sourceRoot: string,
    private readonly path: string | undefined,
  ) {}

  /** Whether a file is among those that the user asked for. */
  covers(file: string): boolean {
    return this.path === undefined || isIn(file, this.path);
  }

  /** Why a file must stay as it is, if it must. A library cannot import from an app, and may serve other apps too. */
  doubtAbout(file: string): Skip | undefined {
    if (!isIn(file, this.sourceRoot)) return new Skip('outsideProject');
    return isUtf8(readFileSync(file)) ? undefined : new Skip('notUtf8');
  }

  /** Whether a file may be changed. */
  mayChange(file: string): boolean {
    return this.covers(file) && !this.doubtAbout(file);
  }
}
