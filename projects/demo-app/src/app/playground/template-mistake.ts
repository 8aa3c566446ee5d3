// A production build of the library gives a mistake's code and place, but not its cause. This file works that out.
import { Analyze, type Span, type Token, type UrlError, type UrlErrorCode } from 'url-ast-angular';
import { toProblem, type Problem } from './problem';
import { nearestTypeWord, TYPE_WORDS } from './type-words';

/** A shape of the text at fault, and what to say of it, given that text and the shape's groups. */
type Rule = readonly [shape: RegExp, cause: (fault: string, ...groups: string[]) => string | undefined];

const ANY = /^/;

const SYNTAX_RULES: readonly Rule[] = [
  [/^\.\.?$/, (fault) => `Browsers resolve "${fault}" away, so no URL has this segment.`],
  [/^\$?\{([\w.-]+)\}$/, (_, name) => `Braces declare no value. In a path write ":${name}", and for a key "${name}".`],
  [/\{(?!\})/, () => 'Braces declare no value. Write ":name", or "[name]" beside text.'],
  [/^:.+[-_.,@+~][:[]/, (fault) => `A ":" takes a whole segment. For several values, write "${inBrackets(fault)}".`],
  [/^:([\w-]+)\*$/, (_, name) => `For any number of segments, write "[[...${name}]]".`],
  [/^:([\w-]+)\+$/, (_, name) => `For one or more segments, write "[...${name}]".`],
  [/^:([\w-]+)~$/, (_, name) => `The "~" goes before the name: write ":~${name}".`],
  [/^(.+?)[:<({](\w+)[>)}]?(\W.*)?$/, (_, name, word, rest) => typeAfterDot(name, word, rest)],
  [/^:[\w-]+\(/, () => 'A template holds no regular expression. Use a type word, as in ":id.int".'],
  [/\.enums?\[[^\]]*$/, () => 'The words of this enum are never closed: add a "]".'],
  [/\.enums?\[(?:,|\]|[^\]]*,[,\]])/, () => 'This enum has an empty word. List its words, as in ".enum[a,b]".'],
  [/=enums?\[/, (fault) => `A type follows a dot: write "${fault.replace('=', '.')}".`],
  [/\.enums?\[[^\]]*\][^=\]]/, () => 'Only a default may follow the words of an enum, as in ".enum[a,b]=a".'],
  [/\[[^\]]*$/, () => 'This "[" is never closed: add a "]".'],
  [/^[^[]*\]/, () => 'No "[" opens this "]".'],
  [/\]\[/, () => 'Two values have nothing between them. Part them with text, as in "[id.int]-[slug]".'],
  [/^(?=.*[~=]).*\].*\[/, () => 'Values that share a segment are all required, so none has a "~" or a default.'],
  [/^(?:[^[]*\[[^\]]*\]){5}/, () => 'A segment has at most four values.'],
  [/^(?::~?|\[~?\]|[.=].*)$/, () => 'This value has no name. Give it one, as in ":id".'],
  [/=\]?$/, () => 'The default is empty. Write one, or make the segment optional with "~", as in ":~id".'],
  [/^:+([\w.=-]+)$/, (_, name) => `This has a colon too many. In a path write ":${name}", and for a key "${name}".`],
  [/__proto__/, () => 'No value can be named "__proto__".'],
  [/[#&]/, () => 'A template has its keys after the "?", and then at most one "#" with one name.'],
  [ANY, () => 'A name in a path has only letters, digits, "_" and "-", and no name has a ":".'],
];

const TYPE_RULES: readonly Rule[] = [
  [/=int\b/, (fault) => `A default follows "=", and a type follows a dot: write "${fault.replace('=int', '.int')}".`],
  [
    /^(.*\.enums?)[({<](.*)[)}>](.*)$/,
    (_, head, words, rest) =>
      `An enum has square brackets: write "${head}[${words.replace(/\s*[|,]\s*/g, ',')}]${rest}".`,
  ],
  [/([\w-]+\.\w+)\[\]/, (_, value) => `A type takes no "[]". For several segments, write "[...${value}]".`],
  [/^([^=]*)\.([^.=[\]]*)(.*)$/, (_, head, word, rest) => unknownType(head, word, rest)],
];

const CATCH_ALL_RULES: readonly Rule[] = [
  [/^\[\[([^.].*)\]\]$/, (_, name) => `For an optional segment, write "[~${name}]". For any number, "[[...${name}]]".`],
  [/^(?:\[\.{3}[\w.-]+\]|\[\[\.{3}[\w.-]+\]\])$/, () => 'This is a second catch-all, and a template has at most one.'],
  [/=/, () => 'A catch-all takes no default. "[[...name]]" reads as an empty list when it is left out.'],
  [
    /^[^[].*\[\.{3}|\][^\]]/,
    () => 'A catch-all takes whole segments, so give the text beside it a segment of its own.',
  ],
  [/^:\.\w/, () => 'This value has no name before its dot. Give it one, as in ":id.int".'],
  [/(\w+)|$/, (_, name) => `For one or more segments, write "[...${name || 'name'}]". Two brackets also allow none.`],
];

const DEFAULT_RULES: readonly Rule[] = [[ANY, () => 'The default, after the "=", is not a value of its own type.']];

const RULES: Partial<Record<UrlErrorCode, readonly Rule[]>> = {
  E_INVALID_SYNTAX: SYNTAX_RULES,
  E_INVALID_TYPE: TYPE_RULES,
  E_INVALID_CATCH_ALL: CATCH_ALL_RULES,
  E_CONSECUTIVE_SLASHES: [[ANY, () => 'Two slashes make an empty segment. Remove one slash.']],
  E_DUPLICATE_PARAM: [
    [ANY, (fault) => `The name "${nameIn(fault)}" is used twice. Names are unique across path, query and fragment.`],
  ],
  E_CAST_NUMBER: DEFAULT_RULES,
  E_CAST_BOOLEAN: DEFAULT_RULES,
  E_CAST_ENUM: DEFAULT_RULES,
  E_INVALID_VALUE: DEFAULT_RULES,
  E_TOO_LONG: [[ANY, () => 'The template is too long.']],
};

/** A mistake in a template, with its cause and, where that is clear, the spelling that was meant. */
export function explainMistake(error: UrlError, template: string, tokens: readonly Token[]): Problem {
  const { message, span = error } = causeAtDelimiter(error, tokens) ?? { message: causeInText(error, template) };
  return toProblem({ code: error.code, message: message ?? error.message }, template, span);
}

function causeInText({ code, start, end }: UrlError, template: string): string | undefined {
  const fault = template.slice(start, end);
  for (const [shape, cause] of RULES[code] ?? []) {
    const groups = shape.exec(fault)?.slice(1);
    const message = groups && cause(fault, ...groups.map((group) => group ?? ''));
    if (message) return message;
  }
  return undefined;
}

/** A stray `?`, `&` or `#` is reported beside itself, often with an empty span. */
function causeAtDelimiter(error: UrlError, tokens: readonly Token[]): { message: string; span?: Span } | undefined {
  if (error.code !== 'E_INVALID_SYNTAX') return undefined;
  const queryAt = tokens.findIndex(({ kind }) => kind === 'Query');
  const [segment, mark, key] = [tokens[queryAt - 1], tokens[queryAt], tokens[queryAt + 1]];
  const isEmpty = error.start === error.end;

  if (segment && mark && /^[:[]/.test(segment.text)) {
    const isInBrackets = error.end === mark.start && key?.text.startsWith(']');
    const isAfterValue = error.start === mark.end && (isEmpty || key?.text.startsWith('/'));
    if (isInBrackets || isAfterValue) {
      const optional = segment.text.replace(/^(.)~?/, '$1~') + (isInBrackets ? ']' : '');
      const message = `A "?" starts the query. For an optional segment, write "${optional}".`;
      return { message, span: { start: segment.start, end: mark.end } };
    }
  }
  const delimiter = tokens.find(({ end }) => end === error.start);
  if (!isEmpty || !delimiter) return undefined;
  const missing = delimiter.kind === 'Hash' ? 'name' : 'key';
  return { message: `No ${missing} follows the "${delimiter.text}". Write one, or remove it.`, span: delimiter };
}

/** The name in one declaration, which is sound by itself. It is a key unless it has the marks of a path value. */
function nameIn(declaration: string): string {
  const isInPath = /^:|(?<!\.enums?)\[/.test(declaration);
  const [node] = new Analyze((isInPath ? '/' : '?') + declaration).ast.nodes;
  return node?.name ?? declaration;
}

function inBrackets(segment: string): string {
  return segment.replace(/:(\w+(?:\.\w+)?)/g, '[$1]');
}

function typeAfterDot(name: string, word: string, rest: string): string | undefined {
  const type = nearestTypeWord(word);
  return type && `A type follows a dot: write "${name}.${type}${rest}".`;
}

function unknownType(head: string, word: string, rest: string): string {
  if (word === '') return 'No type follows the dot. Add a type word, or remove the dot.';
  const type = nearestTypeWord(word);
  if (type) return `"${word}" is an unknown type. Did you mean "${head}.${type}${rest}"?`;
  if (!/[:[]/.test(head))
    return `"${word}" is an unknown type. A key with a dot of its own states its type: "${head}.${word}.string${rest}".`;
  const asText = `[${head.replace(/^.*[:[]/, '')}].${word}`;
  return `"${word}" is an unknown type. Use one of ${TYPE_WORDS.join(', ')}. For fixed text, write "${asText}".`;
}
