// Only development builds hold this file.
import type { Span, TemplateNode } from './ast';
import { withName } from './respell';

/** Text to put in place of a span of the template. */
export interface Spelling extends Span {
  readonly text: string;
  /** The `?` or `#` that it is shown with, so that its place is plain. */
  readonly mark: string;
  /** What it is for, as in `for literal text`, where there are several. */
  readonly purpose?: string | undefined;
}

/** What is wrong with a node, and what to do about it. */
export interface Advice {
  /** It goes on from the quoted text at fault. */
  readonly cause: string;
  /** What may have been meant. One that would be refused in its turn is not shown. */
  readonly spellings?: readonly (Spelling | undefined)[];
  /** What to do, where no spelling is shown. */
  readonly remedy: string;
}

const MARKS = { path: '', query: '?', fragment: '#' };

/** Other text for a whole node. */
export function spelledAs({ start, end, where }: TemplateNode, text: string, purpose?: string): Spelling {
  return { start, end, text, mark: MARKS[where], purpose };
}

/** A node with other text in place of its name. */
export function renamed(node: TemplateNode, name: string, purpose?: string): Spelling {
  return spelledAs(node, withName(node, name), purpose);
}
