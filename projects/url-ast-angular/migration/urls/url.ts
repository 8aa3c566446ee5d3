import type { Pattern } from '../../analysis/core';

/** A template that routes and links can import: one that the app has, or one that is to be written. */
export interface Url {
  readonly pattern: Pattern;
  /** The names of the values whose type is the app's own code. */
  readonly opaqueNames: ReadonlySet<string>;
  /** The file that exports it. */
  readonly file: string;
  /** A new one is named once all are known. */
  name: string;
}

/** A template that is to be written. */
export interface NewUrl extends Url {
  readonly text: string;
  readonly parent: Url | undefined;
}
