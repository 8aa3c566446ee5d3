interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A file's text with the changes to it. Every position is one of the old text. */
export class Draft {
  private readonly edits: Edit[] = [];
  private readonly newline: string;

  constructor(
    readonly file: string,
    readonly text: string,
    newline = '\n',
  ) {
    this.newline = /\r?\n/.exec(text)?.[0] ?? newline;
  }

  get isChanged(): boolean {
    return this.edits.length > 0;
  }

  /** Replaces a stretch. The new text gets the file's own line ends. */
  replace(start: number, end: number, text: string): void {
    this.edits.push({ start, end, text: text.replace(/\r?\n/g, this.newline) });
  }

  /** Adds text, after any that was added there before. */
  insert(position: number, text: string): void {
    this.replace(position, position, text);
  }

  /** Adds text before all else. */
  prepend(text: string): void {
    this.insert(0, text);
    this.edits.unshift(this.edits.pop() as Edit);
  }

  /** What a position's line has before it. */
  before(position: number): string {
    return this.text.slice(position === 0 ? 0 : this.text.lastIndexOf('\n', position - 1) + 1, position);
  }

  /** What a position's line has from there on, without its line end. */
  after(position: number): string {
    const rest = /[^\r\n]*/y;
    rest.lastIndex = position;
    return rest.exec(this.text)?.[0] ?? '';
  }

  /** The spaces or tabs that a position's line starts with. */
  indentAt(position: number): string {
    return /^[ \t]*/.exec(this.before(position))?.[0] ?? '';
  }

  /** Whether a position has only white space before it on its line. */
  startsLine(position: number): boolean {
    return this.before(position).trim() === '';
  }

  /** The position at which a line starts. */
  startOfLine(line: number): number {
    return this.text.split('\n', line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  }

  /** The line on which a position stands in the new text. */
  newLineOf(position: number): number {
    return this.newTextUpTo(position).split('\n').length;
  }

  /** The new text. */
  toString(): string {
    return this.newTextUpTo(this.text.length);
  }

  private newTextUpTo(limit: number): string {
    const edits = this.edits.filter(({ end }) => end <= limit);
    let result = '';
    let done = 0;
    for (const { start, end, text } of edits.sort((one, other) => one.start - other.start || one.end - other.end)) {
      if (start < done) throw new Error(`Two changes overlap in ${this.file}, at "${this.after(start)}".`);
      result += this.text.slice(done, start) + text;
      done = end;
    }
    return result + this.text.slice(done, limit);
  }
}
