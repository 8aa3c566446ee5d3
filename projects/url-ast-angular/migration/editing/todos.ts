import type TS from 'typescript';
import { ts } from '../../analysis/compilers';
import { walk } from '../../analysis/source/syntax';
import type { Draft } from './draft';

/** Where a comment can stand before a route or a link. */
export interface TodoPlace {
  readonly position: number;
  readonly language: 'code' | 'html';
  /** False where a line of its own would change the program or the page. */
  readonly hasOwnLine: boolean;
}

const START = 'TODO(url-ast-angular):';
const EARLIER_TODOS = /(?:(?:\/\/|\/\*|<!--) TODO\(url-ast-angular\):[^.]*\.(?: \*\/| -->)?\s*)+$/;
const FARTHEST_TODO = 2000;

/** The place for a comment on some code: above its line, unless that line starts within a text or a comment. */
export function placeInCode(node: TS.Node, draft: Draft): TodoPlace {
  const start = node.getStart();
  const position = start - draft.before(start).trimStart().length;
  let startsNode = false;
  walk(ts.findAncestor(node, (outer) => outer.getStart() <= position) ?? node, (one) => {
    startsNode ||= one.getStart() === position && !ts.isTemplateMiddleOrTemplateTail(one);
  });
  return { position: startsNode ? position : start, language: 'code', hasOwnLine: startsNode };
}

/** Puts TODOs in the source, each once. */
export class Todos {
  private readonly written = new Set<string>();

  /** Adds one, unless it is there from an earlier run. The sentence has no quote, so that it may stand in a string. */
  add(file: string, draft: Draft, { position, language, hasOwnLine }: TodoPlace, sentence: string): void {
    const text = `${START} ${sentence}`;
    const earlier = EARLIER_TODOS.exec(draft.text.slice(Math.max(0, position - FARTHEST_TODO), position))?.[0];
    const key = `${file} ${position} ${text}`;
    if (earlier?.includes(text) || this.written.has(key)) return;
    this.written.add(key);

    const lineBreak = `\n${draft.indentAt(position)}`;
    if (language === 'html') draft.insert(position, `<!-- ${text} -->${hasOwnLine ? lineBreak : ''}`);
    else draft.insert(position, hasOwnLine ? `// ${text}${lineBreak}` : `/* ${text} */ `);
  }
}
