import type { UrlError } from '../errors';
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

/** How much of the input an error shows on each side of its start. */
const CONTEXT = 100;

/** The tokens as a table, aligned with spaces. */
export function displayTokens(tokens: readonly Token[], { color = terminalHasColor() }: DisplayOptions = {}): string {
  const rows = [
    ['Id', 'Symbol', 'Expression', 'Type', 'Start', 'End'],
    ...tokens.map(({ text, kind, type = '-', start, end }, index) =>
      [index + 1, printable(text), kind, type.charAt(0).toUpperCase() + type.slice(1), start, end].map(String),
    ),
  ];
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  return rows
    .map((row, index) => {
      const line = row
        .map((cell, column) => cell.padEnd(Math.min(widths[column] as number, CONTEXT)))
        .join('  ')
        .trimEnd();
      const token = tokens[index - 1];
      return color ? `\x1b[${token ? (ANSI_COLORS[token.kind] ?? ANSI_GREY) : 1}m${line}\x1b[0m` : line;
    })
    .join('\n');
}

/** An error's message, then the input, then a line of carets under the fault. */
export function displayError({ message, start, end }: UrlError, input: string): string {
  const from = Math.max(0, start - CONTEXT);
  const carets = '^'.repeat(Math.min(end - start, CONTEXT) || 1);
  return `${message}\n${printable(input.slice(from, start + CONTEXT))}\n${' '.repeat(start - from)}${carets}`;
}

// Text from a URL must not steer a terminal. One character stands for one, so that columns stay aligned.
function printable(text: string): string {
  return text.replace(/\p{Cc}|[^ \S]/gu, '\ufffd');
}

function terminalHasColor(): boolean {
  const { process } = globalThis as { process?: { env?: { NO_COLOR?: string }; stdout?: { hasColors?(): boolean } } };
  // Only a terminal has `hasColors`.
  return !process?.env?.NO_COLOR && !!process?.stdout?.hasColors?.();
}
