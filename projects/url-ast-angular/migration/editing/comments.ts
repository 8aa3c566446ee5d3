import type TS from 'typescript';
import { ts } from '../../analysis/compilers';
import type { Draft } from './draft';

/** The comments within a node, each as it is written. */
export function commentsIn(node: TS.Node): string[] {
  const { text } = node.getSourceFile();
  const byStart = new Map<number, string>();
  for (const { pos } of tokensOf(node).slice(1)) {
    const ranges = [ts.getTrailingCommentRanges(text, pos), ts.getLeadingCommentRanges(text, pos)];
    for (const range of ranges.flatMap((some) => some ?? [])) byStart.set(range.pos, text.slice(range.pos, range.end));
  }
  return [...byStart.values()];
}

function tokensOf(node: TS.Node): TS.Node[] {
  return ts.isToken(node) ? [node] : node.getChildren().flatMap(tokensOf);
}

/** The position past the comments that follow another on its line. */
export function pastComments({ text }: Draft, position: number): number {
  return ts.getTrailingCommentRanges(text, position)?.at(-1)?.end ?? position;
}

/** Removes a node up to some end, with its line if it has that to itself. The comments in it stay. */
export function removeNode(draft: Draft, node: TS.Node, end = node.end): void {
  const start = node.getStart();
  const between = draft.text.slice(node.end, end).replace(/,$/, '').trim();
  const comments = [...commentsIn(node), ...(between ? [between] : [])];
  const rest = draft.after(end);
  const spaces = rest.length - rest.trimStart().length;
  const indent = draft.indentAt(start);
  if (comments.length > 0) {
    draft.replace(start, end + spaces, comments.join(`\n${indent}`) + (rest.trim() ? `\n${indent}` : ''));
  } else if (rest.trim() !== '') {
    draft.replace(start, end + spaces, '');
  } else if (draft.startsLine(start)) {
    const lineEnd = draft.text.indexOf('\n', end);
    draft.replace(start - indent.length, lineEnd < 0 ? draft.text.length : lineEnd + 1, '');
  } else {
    const afterBrace = /\{( *)$/.exec(draft.before(start))?.[1] ?? '';
    draft.replace(start - afterBrace.length, end + spaces, '');
  }
}
