import type TS from 'typescript';
import type { Site } from '../../analysis/site';
import type { Names } from '../../analysis/source/names';
import { Draft } from './draft';
import { Imports } from './imports';
import { styleOf, type Style } from './style';
import { removeUnused } from './unused';

/** A TypeScript file that is being changed. */
export interface CodeFile {
  readonly draft: Draft;
  readonly style: Style;
  readonly imports: Imports;
  /** The code that the changes have taken out. */
  readonly dropped: TS.Node[];
}

/** A file's text before and after. A new file has none before. */
export interface Change {
  readonly file: string;
  readonly before: string | undefined;
  readonly after: string;
}

/** Holds the changes to all files, and writes none. */
export class Editor {
  private readonly drafts = new Map<string, Draft>();
  private readonly codeFiles = new Map<TS.SourceFile, CodeFile>();

  constructor(
    private readonly names: Names,
    private readonly options: TS.CompilerOptions,
  ) {}

  /** The draft of any file. */
  draftOf(file: string, text: string, newline?: string): Draft {
    const draft = this.drafts.get(file) ?? new Draft(file, text, newline);
    this.drafts.set(file, draft);
    return draft;
  }

  /** The file that a node is in. A new file has no style of its own yet, and takes the given one. */
  fileOf(node: TS.Node, givenStyle?: Style): CodeFile {
    const file = node.getSourceFile();
    const known = this.codeFiles.get(file);
    if (known) return known;
    const style = givenStyle ?? styleOf(file);
    const draft = this.draftOf(file.fileName, file.text, style.newline);
    const opened = { draft, style, imports: new Imports(file, this.names, this.options), dropped: [] };
    this.codeFiles.set(file, opened);
    return opened;
  }

  /** Where a line of the old text is in the new one. */
  newSiteOf({ file, line }: Site): Site {
    const draft = this.drafts.get(file);
    return { file, line: draft?.newLineOf(draft.startOfLine(line)) ?? line };
  }

  /** Sets each file's imports right, and gives all changes. */
  finish(): Change[] {
    for (const { draft, style, imports, dropped } of this.codeFiles.values()) {
      imports.write(draft, style, removeUnused(draft, dropped, this.names));
    }
    return [...this.drafts]
      .filter(([, draft]) => draft.isChanged)
      .map(([file, draft]) => ({ file, before: draft.text, after: draft.toString() }));
  }
}
