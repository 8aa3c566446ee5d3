import type { FieldCodec } from '../../codec/codec';
import type { UrlPart } from '../../errors';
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
  /** Whether other spellings of its text and its keys are read too. */
  readonly isLenient: boolean;
  /** The texts that stand between the values of its segment, if that has several. */
  readonly separators: readonly string[];
  readonly default: FieldDefault | undefined;
}

/** Where the codec of `pairs` keeps the fields of its keys. An app's own codec may have a member of any name. */
export const MEMBERS = /* @__PURE__ */ Symbol('members');

/** The fields inside a value that is made of pairs. */
export function membersOf({ codec }: Field): readonly Field[] | undefined {
  return (codec as { [MEMBERS]?: readonly Field[] })[MEMBERS];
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
