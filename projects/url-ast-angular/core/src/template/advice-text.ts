// Only development builds hold this file. It puts advice into words, and tries each spelling before it suggests one.
import { attempt } from '../attempt';
import { isTypeWord, wordCodec } from '../codec/words';
import { UrlError } from '../errors';
import { quote } from '../quote';
import type { TemplateAst, TemplateNode } from './ast';
import { findMistake, findMistakeInSegment } from './mistakes';
import { readTemplate } from './read-template';
import { segmentsOf } from './segments';
import { adviseOnBareEnum, slipIn } from './slips';
import type { Advice, Spelling } from './spelling';

/** The text at fault and the advice, on one line. Where something is missing, the mark before the gap is at fault. */
export function adviceText(node: TemplateNode, { cause, spellings = [], remedy }: Advice, template: string): string {
  const shown = spellings.flatMap((spelling) =>
    spelling && isSound(spelling, template) && isSoundAlone(spelling)
      ? [quote(spelling.mark + spelling.text), spelling.purpose].filter(Boolean).join(' ')
      : [],
  );
  const atFault = node.text || template.charAt(node.start - 1);
  const fix = shown.length > 0 ? `write ${shown.join(', or ')}` : remedy;
  return `${quote(atFault)} ${cause}: ${fix}.`;
}

/** @throws `E_INVALID_SYNTAX` for the first slip, with the likely spelling. */
export function assertNoSlip(template: string, ast: TemplateAst): void {
  for (const node of ast.nodes) {
    const slip = slipIn(node, ast);
    if (!slip) continue;
    throw new UrlError('E_INVALID_SYNTAX', adviceText(node, slip, template), node.start, node.end);
  }
}

/** @throws `E_INVALID_TYPE` for an enum whose words neither the template nor `types` gives. Only `Analyze` takes one. */
export function assertEnumsHaveWords(template: string, { nodes }: TemplateAst, types: object = {}): void {
  const node = nodes.find((one) => isBareEnum(one) && !((one.name as string) in types));
  if (!node) return;
  const reason = adviceText(node, adviseOnBareEnum(node), template);
  throw new UrlError('E_INVALID_TYPE', reason, node.start, node.end);
}

/** Whether the template takes a spelling in its place. What is wrong elsewhere has an error of its own. */
function isSound({ start, end, text }: Spelling, template: string): boolean {
  // A message cuts a long text short, and escapes what cannot be seen.
  if (quote(text) !== `"${text}"` || text === '') return false;
  const ast = readTemplate(template.slice(0, start) + text + template.slice(end));
  const isNew = (node: TemplateNode): boolean => node.end >= start && node.start <= start + text.length;
  const hasFault = (node: TemplateNode): boolean => {
    const otherValues = ast.nodes.filter((other) => other !== node && other.name !== undefined);
    return Boolean(findMistake(node, otherValues) ?? slipIn(node, ast)) || isBareEnum(node) || hasBadDefault(node);
  };
  const segments = segmentsOf(ast.nodes).filter((nodes) => nodes.some(isNew));
  return !ast.nodes.filter(isNew).some(hasFault) && !segments.some(findMistakeInSegment);
}

/** A reader may try a spelling by itself, where the end of a shared segment is read otherwise. */
function isSoundAlone(spelling: Spelling): boolean {
  return isSound({ ...spelling, start: 1, end: 1 }, spelling.mark || '/');
}

function isBareEnum({ type, words }: TemplateNode): boolean {
  return Boolean(type?.startsWith('enum')) && !words;
}

function hasBadDefault({ type = 'string', words, default: text }: TemplateNode): boolean {
  return text !== undefined && isTypeWord(type) && attempt(wordCodec(type, words).parse, text) === undefined;
}
