import { listed, type RawText } from '../../url/query';

const BEFORE_BRACKET = /^(.+)\)$/s;
const BEFORE_SECOND_QUERY = /^([^?]+)\?/;

/**
 * What a text may have been before its link picked something up on the way: the `)` of a sentence around it, or the
 * second `?` with which a mail tool adds its own keys. A `?` in a path was escaped, and so is meant.
 */
export function withoutLinkEnd(raw: RawText, { isInPath }: { isInPath: boolean }): RawText[] {
  const texts = listed(raw);
  const shapes = isInPath ? [BEFORE_BRACKET] : [BEFORE_BRACKET, BEFORE_SECOND_QUERY];
  const shorter = shapes.flatMap((shape) => shape.exec(texts.at(-1) ?? '')?.[1] ?? []);
  return shorter.map((last) => (typeof raw === 'string' ? last : [...texts.slice(0, -1), last]));
}
