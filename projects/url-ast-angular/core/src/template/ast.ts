import type { UrlPart } from '../errors';

/** A stretch of source text, by 0-based columns. */
export interface Span {
  /** The column of the first character. */
  readonly start: number;
  /** The column after the last character. */
  readonly end: number;
}

/** One path segment, query key or fragment of a template. A segment with several values has a node for each. */
export interface TemplateNode extends Span {
  /** The characters in the span. */
  readonly text: string;
  /** The part of the URL that it describes. */
  readonly where: UrlPart;
  /** The value's name. A literal segment has none, nor any of the members below. */
  readonly name?: string | undefined;
  /** The type word, in either spelling. */
  readonly type?: string | undefined;
  /** The words in the brackets of `enum[…]` or `enums[…]`. */
  readonly words?: readonly string[] | undefined;
  /** The default, not yet cast. */
  readonly default?: string | undefined;
  /** Whether a URL may leave the value out. */
  readonly optional?: boolean;
  /** Whether the value takes several segments. */
  readonly catchAll?: boolean;
  /** The literal text before the value, back to the start of its segment or to the value before it. */
  readonly prefix?: string;
  /** The literal text after the last value of a segment. */
  readonly suffix?: string;
}

/** A parsed template. */
export interface TemplateAst {
  /** `https://host:8080`, or `''`. It takes no part in matching. */
  readonly origin: string;
  /** False for a template such as `?q`, which fits any path. */
  readonly hasPath: boolean;
  /** The path's segments, then the query keys, then the fragment. */
  readonly nodes: readonly TemplateNode[];
}
