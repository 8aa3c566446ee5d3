/** The part of `typedUrl`'s third argument that a validator is sure to get. */
export interface TypedUrlConfig {
  /** Logs why a URL was refused. */
  readonly debug?: boolean;
}

/** A type written as a class, as in typed-url. New code is shorter with `codec`. */
export abstract class TypeValidator<T = unknown> {
  /** Whether the decoded text is valid. */
  abstract matches(value: string): boolean;

  /** The value of a text that `matches` accepted. */
  abstract parse(value: string): T;

  /** Called by `typedUrl` with its `config`, before any text is read. */
  initialize?(config: TypedUrlConfig): void;

  /** The text for a value. Without it, links use `String(value)`. */
  format?(value: T): string;
}
