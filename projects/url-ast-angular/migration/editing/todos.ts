import type TS from 'typescript';
import { reachableFrom } from '../../analysis/collections';
import { ts } from '../../analysis/compilers';
import { someNode } from '../../analysis/source/syntax';
import type { Draft } from './draft';

/** Where a comment can stand before a route or a link. */
export interface TodoPlace {
  readonly position: number;
  readonly language: 'code' | 'html';
  /** False where a line of its own would change the program or the page. */
  readonly hasOwnLine: boolean;
  /** Where an earlier run may have put it, before its line was broken. */
  readonly earlierPositions?: readonly number[];
}

const START = 'TODO(url-ast-angular):';
const EARLIER_TODOS =
  /(?:(?:\/\/ TODO\(url-ast-angular\):.*|(?:\/\*|<!--) TODO\(url-ast-angular\):[^*>]*(?:\*\/|>))\s*)+$/;
const DIRECTIVE = /^(\/\/|\/\*|<!--).*(-next-line|-ignore|@ts-expect-error|ignore next)/;
const FARTHEST_TODO = 2000;

/** The place for a comment on some code: above its line, unless that line starts within a text or a comment. */
export function placeInCode(node: TS.Node, draft: Draft): TodoPlace {
  const start = node.getStart();
  const position = start - draft.before(start).trimStart().length;
  const holder = ts.findAncestor(node, (outer) => outer.getStart() <= position) ?? node;
  const startsNode = someNode(holder, (one) => one.getStart() === position && !ts.isTemplateMiddleOrTemplateTail(one));
  const around = [...reachableFrom([node], ({ parent }) => (ts.isSourceFile(parent) ? [] : [parent]))];
  return {
    position: startsNode ? position : start,
    language: 'code',
    hasOwnLine: startsNode,
    earlierPositions: around.map((one) => one.getStart()),
  };
}

/** Puts TODOs in the source, each once. */
export class Todos {
  private readonly written = new Set<string>();

  /** Adds one, unless it is there from an earlier run, which may have seen another reason. */
  add(draft: Draft, place: TodoPlace, reason: string, advice: string): void {
    const { language, hasOwnLine, earlierPositions = [] } = place;
    const position = positionOf(draft, place);
    const text = `${START} ${reason} ${advice}`;
    const isThere =
      todosBefore(draft, position) !== '' || earlierPositions.some((one) => todosBefore(draft, one).includes(reason));
    const key = `${draft.file} ${position} ${text}`;
    if (isThere || this.written.has(key)) return;
    this.written.add(key);

    const lineBreak = `\n${draft.indentAt(position)}`;
    if (language === 'html') draft.insert(position, `<!-- ${text} -->${hasOwnLine ? lineBreak : ''}`);
    else draft.insert(position, hasOwnLine ? `// ${text}${lineBreak}` : `/* ${text} */ `);
  }
}

/** Takes away the TODOs of an earlier run at the places of what has moved, unless something that is left shares one. */
export function removeTodos(draft: Draft, moved: readonly TodoPlace[], left: readonly TodoPlace[]): void {
  const positions = new Set(moved.map((place) => positionOf(draft, place)));
  for (const place of left) positions.delete(positionOf(draft, place));
  for (const position of positions) {
    const { length } = todosBefore(draft, position);
    if (length > 0) draft.replace(position - length, position, '');
  }
}

/** Whether a file has a TODO of an earlier run. */
export function hasTodos({ text }: Draft): boolean {
  return text.includes(START);
}

function positionOf(draft: Draft, { position, hasOwnLine }: TodoPlace): number {
  return hasOwnLine ? aboveDirectives(draft, position) : position;
}

/** A comment such as `// eslint-disable-next-line` must stay right above its line. */
function aboveDirectives(draft: Draft, position: number): number {
  const previousEnd = position - draft.before(position).length - 1;
  const previous = previousEnd < 0 ? '' : draft.before(previousEnd).trimStart();
  return DIRECTIVE.test(previous) ? aboveDirectives(draft, previousEnd - previous.length) : position;
}

function todosBefore({ text }: Draft, position: number): string {
  return EARLIER_TODOS.exec(text.slice(Math.max(0, position - FARTHEST_TODO), position))?.[0] ?? '';
}
