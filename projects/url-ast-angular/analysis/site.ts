import type TS from 'typescript';

/** A place in the app's source. */
export interface Site {
  /** The absolute path, with forward slashes. */
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
}

/** Something that the analysis could not read. It goes on without it. */
export interface Problem extends Site {
  readonly message: string;
  /** Whether routes or links may have gone unseen. */
  readonly isGap: boolean;
}

/** Where a node starts. */
export function siteOf(node: TS.Node): Site {
  return siteAt(node.getSourceFile(), node.getStart());
}

/** The site of a position in a file. */
export function siteAt(file: TS.SourceFile, position: number): Site {
  return { file: file.fileName, line: file.getLineAndCharacterOfPosition(position).line + 1 };
}

/** A path as TypeScript spells it, on Windows too. */
export function withSlashes(path: string): string {
  return path.replaceAll('\\', '/');
}
