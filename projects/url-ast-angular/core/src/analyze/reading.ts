import { UrlError } from '../errors';
import { explainMiss } from '../pattern/cast';
import type { Texts } from '../pattern/field/field';
import { compilePattern, type Pattern } from '../pattern/pattern';
import { compileReader } from '../pattern/reader/reader';
import { MAX_URL_LENGTH } from '../url/limits';
import { trimUrl } from '../url/split';
import { withDecodedLiterals } from './decoded-literals';
import { nameTokens } from './name-tokens';
import { tokenize, type Token } from './tokens';

/** What was found in one input. */
export interface Reading {
  /** The compiled template, unless it has a mistake. */
  readonly pattern?: Pattern;
  /** The text of each of the pattern's fields, if the input is a URL that fits it. */
  readonly texts?: Texts;
  readonly tokens: readonly Token[];
  readonly errors: UrlError[];
}

/** Reads the input as a template. */
export function readAsTemplate(template: string): Reading {
  const pattern = compileOrError(template);
  if (pattern instanceof UrlError) return { tokens: plainTokens(template), errors: [pattern] };
  return { pattern, tokens: tokenize(template, pattern.ast), errors: [] };
}

/** Reads the input as a URL, against a template that may be compiled already. */
export function readAsUrl(input: string, template: Pattern | string): Reading {
  const url = trimUrl(input);
  const tokens = urlTokens(input, url);
  const pattern = typeof template === 'string' ? compileOrError(template) : template;
  if (pattern instanceof UrlError) return { tokens, errors: [pattern] };

  const fit = fitUrl(url, pattern) ?? fitUrl(url, withDecodedLiterals(pattern));
  if (fit) return { pattern, texts: fit.texts, tokens: nameTokens(tokens, fit.pattern), errors: [] };

  const { code, message } = explainMiss(url);
  return { pattern, tokens, errors: [new UrlError(code, message, 0, input.length)] };
}

function fitUrl(url: string, pattern: Pattern): { pattern: Pattern; texts: Texts } | undefined {
  const texts = compileReader(pattern)(url);
  return texts ? { pattern, texts } : undefined;
}

/** The tokens of a URL, with the space around it as separators, so that they still spell the whole input. */
function urlTokens(input: string, url: string): Token[] {
  const offset = input.indexOf(url);
  const space = (start: number, end: number): Token[] =>
    end > start
      ? [{ text: input.slice(start, end), kind: 'Separator', type: undefined, name: undefined, start, end }]
      : [];
  const own = plainTokens(url).map((token) => ({ ...token, start: token.start + offset, end: token.end + offset }));
  return [...space(0, offset), ...own, ...space(offset + url.length, input.length)];
}

function plainTokens(input: string): Token[] {
  return input.length > MAX_URL_LENGTH ? [] : tokenize(input);
}

function compileOrError(template: string): Pattern | UrlError {
  try {
    const pattern = compilePattern(template);
    // As url-ast does, it reads no other spellings.
    return {
      ...pattern,
      fields: pattern.fields.map((field) => (field.isLenient ? { ...field, isLenient: false } : field)),
    };
  } catch (error) {
    if (error instanceof UrlError) return error;
    throw error;
  }
}
