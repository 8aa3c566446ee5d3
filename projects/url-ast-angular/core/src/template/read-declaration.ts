import { OLDER_TYPE_WORDS, TYPE_WORDS } from './type-words';

/** The pieces of `name.type[words]=default`. */
export interface Declaration {
  readonly name: string;
  readonly type: string | undefined;
  readonly words: string[] | undefined;
  readonly default: string | undefined;
}

/** `name.enum[words]` or `name.enums[words]`, with an optional `=default`. */
const ENUM_DECLARATION = /^([^=]*?)\.(enums?)\[([^\]]*)\](?:=(.*))?$/s;

/** Cuts a declaration apart. An enum's brackets bind first, then the first `=`, then the last dot. */
export function readDeclaration(text: string): Declaration {
  return readEnum(text) ?? readPlain(text);
}

function readEnum(text: string): Declaration | undefined {
  const match = text.includes('[') ? ENUM_DECLARATION.exec(text) : null;
  if (!match) return undefined;
  const [, name = '', type, words = '', assigned] = match;
  return { name, type, words: words.split(','), default: assigned };
}

function readPlain(text: string): Declaration {
  const equals = text.indexOf('=');
  const head = equals < 0 ? text : text.slice(0, equals);
  const assigned = equals < 0 ? undefined : text.slice(equals + 1);

  const dot = head.lastIndexOf('.');
  const afterDot = dot < 0 ? '' : head.slice(dot + 1);
  if (TYPE_WORDS.includes(afterDot)) {
    return { name: head.slice(0, dot), type: afterDot, words: undefined, default: assigned };
  }
  if (assigned !== undefined && OLDER_TYPE_WORDS.includes(assigned)) {
    return { name: head, type: assigned, words: undefined, default: undefined };
  }
  return { name: head, type: undefined, words: undefined, default: assigned };
}
