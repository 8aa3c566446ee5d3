import type { UrlPart } from '../errors';
import { splitPath, splitUrl } from '../url/split';
import type { TemplateAst, TemplateNode } from './ast';
import { readDeclaration } from './read-declaration';

/** What the marks around a declaration say about its value. */
interface Frame {
  readonly where: UrlPart;
  readonly optional: boolean;
  readonly catchAll: boolean;
  readonly prefix: string;
  readonly suffix: string;
}

const COLON_SEGMENT: Frame = { where: 'path', optional: false, catchAll: false, prefix: '', suffix: '' };
const QUERY_KEY: Frame = { where: 'query', optional: true, catchAll: false, prefix: '', suffix: '' };
const FRAGMENT: Frame = { where: 'fragment', optional: true, catchAll: false, prefix: '', suffix: '' };

/** `prefix[inside]suffix`, with no bracket in the prefix or the suffix. */
const BRACKETED_SEGMENT = /^([^[\]]*)\[(.*)\]([^[\]]*)$/s;

/** `prefix[inside]`, where an enum or a catch-all may have a pair of its own inside. The last takes the suffix too. */
const ONE_OF_SEVERAL = /[^[\]]*\[[^[\]]*(?:\[[^\]]*\][^[\]]*)?\](?:[^[\]]*$)?/gy;

/** Cuts a template into its nodes. Any text gives some: `parseTemplate` says whether they are sound. */
export function readTemplate(template: string): TemplateAst {
  const { origin, path, query, fragment } = splitUrl(template);
  const nodes: TemplateNode[] = [];

  let start = path.startsWith('/') ? origin.length + 1 : origin.length;
  for (const segment of splitPath(path)) {
    nodes.push(...readSegment(segment, start));
    start += segment.length + 1;
  }
  if (query !== undefined) {
    start = template.indexOf('?') + 1;
    for (const key of query.split('&')) {
      nodes.push(readValue(key, start, key, QUERY_KEY));
      start += key.length + 1;
    }
  }
  if (fragment !== undefined) nodes.push(readValue(fragment, template.indexOf('#') + 1, fragment, FRAGMENT));

  // The empty template is the root, while one with only a query or a fragment fits any path.
  return { origin, hasPath: path !== '' || nodes.length === 0, nodes };
}

function readSegment(segment: string, start: number): TemplateNode[] {
  if (segment.startsWith(':')) return [readValue(segment, start, segment.slice(1), COLON_SEGMENT)];
  const texts = segment.includes('[') ? segment.match(ONE_OF_SEVERAL) : null;
  // A literal is one node, and so is a segment whose brackets do not pair up.
  if (texts?.join('') !== segment) return [readBracketed(segment, start)];
  return texts.map((text, index) => readBracketed(text, start + texts.slice(0, index).join('').length));
}

function readBracketed(text: string, start: number): TemplateNode {
  const bracketed = text.includes('[') ? BRACKETED_SEGMENT.exec(text) : null;
  if (!bracketed) return { text, where: 'path', start, end: start + text.length };

  const [, prefix = '', inside = '', suffix = ''] = bracketed;
  const optional = inside.startsWith('[...');
  const catchAll = optional || inside.startsWith('...');
  return readValue(text, start, withoutCatchAllMarks(inside), { where: 'path', optional, catchAll, prefix, suffix });
}

function withoutCatchAllMarks(inside: string): string {
  if (inside.startsWith('[...')) return inside.slice('[...'.length, -']'.length);
  if (inside.startsWith('...')) return inside.slice('...'.length);
  return inside;
}

function readValue(text: string, start: number, declared: string, frame: Frame): TemplateNode {
  const hasTilde = declared.startsWith('~');
  const declaration = readDeclaration(hasTilde ? declared.slice(1) : declared);
  // Member by member, since spreading is several times as slow, and every app parses its templates at start-up.
  return {
    text,
    where: frame.where,
    start,
    end: start + text.length,
    name: declaration.name,
    type: declaration.type,
    words: declaration.words,
    default: declaration.default,
    optional: frame.optional || hasTilde || declaration.default !== undefined,
    catchAll: frame.catchAll,
    prefix: frame.prefix,
    suffix: frame.suffix,
  };
}
