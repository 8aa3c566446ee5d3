import type { UrlError } from '../errors';
import type { Span } from '../template/ast';
import type { Token, TokenKind } from './tokens';

/** How to show the token table. */
export interface DisplayOptions {
  /** Whether to use terminal colours. By default they are used where the terminal has them, unless `NO_COLOR` is set. */
  readonly color?: boolean;
}

const ANSI_COLORS: Partial<Record<TokenKind, number>> = {
  Path: 32,
  Variable: 36,
  Parameter: 36,
  Fragment: 36,
  Type: 35,
  Word: 33,
  Value: 33,
};
const ANSI_GREY = 90;
const ANSI_BOLD = 1;

const HEADINGS: readonly string[] = ['Id', 'Symbol', 'Expression', 'Type', 'Start', 'End'];

/** One long token does not widen its whole column beyond this. */
const MAX_COLUMN_WIDTH = 100;

/** How much of the input an error shows on each side of its start. */
const CONTEXT = 100;

/** A control character, or any white space but a plain space. */
const UNPRINTABLE = /\p{Cc}|[^ \S]/gu;

/** The tokens as a table, aligned with spaces. */
export function displayTokens(tokens: readonly Token[], { color = terminalHasColor() }: DisplayOptions = {}): string {
  const rows = [
    { cells: HEADINGS, style: ANSI_BOLD },
    ...tokens.map((token, index) => ({
      cells: cellsOf(token, index + 1),
      style: ANSI_COLORS[token.kind] ?? ANSI_GREY,
    })),
  ];
  const widths = HEADINGS.map((_, column) => {
    const widest = rows.reduce((width, { cells }) => Math.max(width, cells[column]?.length ?? 0), 0);
    return Math.min(widest, MAX_COLUMN_WIDTH);
  });
  const lines = rows.map(({ cells, style }) => {
    const padded = cells.map((cell, column) => cell.padEnd(widths[column] ?? 0));
    const line = padded.join('  ').trimEnd();
    return color ? `\x1b[${style}m${line}\x1b[0m` : line;
  });
  return lines.join('\n');
}

function cellsOf({ text, kind, type = '-', start, end }: Token, id: number): string[] {
  const capitalisedType = type.charAt(0).toUpperCase() + type.slice(1);
  return [String(id), printable(text), kind, capitalisedType, String(start), String(end)];
}

/** An error's message, then the input, then a line of carets under the fault. */
export function displayError(error: UrlError, input: string): string {
  const { start, end } = underlinedSpan(error, input);
  const from = Math.max(0, start - CONTEXT);
  const excerpt = printable(input.slice(from, start + CONTEXT));
  const carets = ' '.repeat(start - from) + '^'.repeat(Math.min(end - start, CONTEXT));
  return [error.message, excerpt, carets].join('\n');
}

/** An empty span has nothing to underline, so it takes the delimiter at fault: the second of two, or the one before. */
function underlinedSpan({ start, end }: Span, input: string): Span {
  if (end > start) return { start, end };
  const isDoubled = input[start] === input[start - 1];
  return start === 0 || isDoubled ? { start, end: start + 1 } : { start: start - 1, end: start };
}

// Text from a URL must not steer a terminal. One character stands for one, so that columns stay aligned.
function printable(text: string): string {
  return text.replace(UNPRINTABLE, '\ufffd');
}

function terminalHasColor(): boolean {
  const { process } = globalThis as { process?: { env?: { NO_COLOR?: string }; stdout?: { hasColors?(): boolean } } };
  if (process?.env?.NO_COLOR) return false;
  // Only a terminal has `hasColors`.
  return process?.stdout?.hasColors?.() ?? false;
}
