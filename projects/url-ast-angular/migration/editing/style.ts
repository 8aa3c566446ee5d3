import type TS from 'typescript';
import { ts } from '../../analysis/compilers';

/** How a file is written. */
export interface Style {
  readonly quote: string;
  /** `;`, or nothing. */
  readonly semicolon: string;
  /** One level. */
  readonly indent: string;
  /** What stands just inside braces that are on one line. */
  readonly padding: string;
  readonly newline: string;
  /** The length past which a list is broken into lines. */
  readonly width: number;
}

const NARROWEST = 100;
const WIDEST = 140;
const PLAIN_KEY = /^[A-Za-z_$][\w$]*$/;

/** The style of a file, going by its imports and its first indented line. */
export function styleOf({ statements, text }: TS.SourceFile): Style {
  const imports = statements.filter(ts.isImportDeclaration);
  const [first] = imports;
  const lengths = text.split('\n').map(({ length }) => length);
  return {
    quote: first?.moduleSpecifier.getText()[0] ?? "'",
    semicolon: first && !first.getText().endsWith(';') ? '' : ';',
    indent: /[{[(]\r?\n(\t| +)[^\s*]/.exec(text)?.[1] ?? '  ',
    padding: imports.some((one) => /\{\w/.test(one.getText())) ? '' : ' ',
    newline: /\r?\n/.exec(text)?.[0] ?? '\n',
    width: lengths.reduce((width, length) => (length > WIDEST ? width : Math.max(width, length)), NARROWEST),
  };
}

/** A text as it must be written between two of some quote. */
export function escaped(text: string, quote: string): string {
  const safe = text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`);
  return quote === '`' ? safe.replaceAll('${', '\\${') : safe.replaceAll('\r', '\\r').replaceAll('\n', '\\n');
}

/** A string literal. */
export function quoted(text: string, { quote }: Pick<Style, 'quote'>): string {
  return quote + escaped(text, quote) + quote;
}

/** A member of an object literal, in its shortest form. */
export function entryOf(key: string, code: string, style: Pick<Style, 'quote'>): string {
  if (!PLAIN_KEY.test(key)) return `${quoted(key, style)}: ${code}`;
  return key === code ? key : `${key}: ${code}`;
}

/** Some entries in braces, on one line. */
export function braced(entries: readonly string[], { padding }: Pick<Style, 'padding'>): string {
  return `{${padding}${entries.join(', ')}${padding}}`;
}

/** A line with some entries in braces, or a line for each where that is too long. `before` starts with the indent. */
export function bracedLine(before: string, entries: readonly string[], after: string, style: Style): string {
  const line = before + braced(entries, style) + after;
  if (line.length <= style.width) return line;
  const [indent = ''] = /^\s*/.exec(before) ?? [];
  return [`${before}{`, ...entries.map((entry) => `${indent}${style.indent}${entry},`), `${indent}}${after}`].join(
    '\n',
  );
}
