import type { FieldCodec } from '../../codec/codec';
import type { UrlIssue, UrlPart } from '../../errors';
import type { TemplateNode } from '../../template/ast';
import type { RawText } from '../../url/query';

/** A node of a template that declares a value. */
export interface ValueNode extends TemplateNode {
  readonly name: string;
  readonly prefix: string;
  readonly suffix: string;
}

/** One declared value: its name, its place in the URL, its codec, and what absence means. */
export interface Field {
  /** What the program calls it. */
  readonly name: string;
  readonly where: UrlPart;
  /** What the URL calls a query value. The first is written and wins, and the others are only read. */
  readonly keys: readonly [string, ...string[]];
  readonly node: ValueNode;
  readonly codec: FieldCodec;
  /** The codec of one text. For a catch-all that is one segment, and for any other value it is `codec`. */
  readonly item: FieldCodec;
  /** Whether other spellings of its text and its keys are read too, as they are in the query and the fragment. */
  readonly isLenient: boolean;
  /** The keys that look like spellings of its own, but that another template on the page declares. */
  readonly rivalKeys?: readonly string[];
  /** The texts that stand between the values of its segment, if that has several. */
  readonly separators: readonly string[];
  readonly default: FieldDefault | undefined;
}

/** Where the codec of `pairs` keeps what is particular to it. An app's own codec may have a member of any name. */
export const PAIRS = /* @__PURE__ */ Symbol('pairs');

/** The keys inside a value that is made of pairs. */
export interface Pairs {
  readonly members: readonly Field[];
  /** The issue of the first bad key in a text. */
  issueIn(text: string): UrlIssue | undefined;
  /** A text with only the keys that are not declared. */
  undeclaredIn(text: string): string;
}

/** The pairs that a value is made of, if it is. */
export function pairsOf({ codec }: Field): Pairs | undefined {
  return (codec as { [PAIRS]?: Pairs })[PAIRS];
}

/** What an absent value reads as. */
export interface FieldDefault {
  /** The text as the template has it. */
  readonly declared: string;
  readonly value: unknown;
  /** The text as it would be written, if it can be. */
  readonly canonical: RawText | undefined;
}

/** Cast values by name. */
export type Values = Record<string, unknown>;

/** The decoded text of each of a pattern's fields, in their order, whether it is valid or not. */
export type Texts = (RawText | undefined)[];
