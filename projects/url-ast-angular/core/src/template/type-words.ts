/** The words that may follow a name and a dot. */
export const TYPE_WORDS: readonly string[] = [
  'int',
  'string',
  'number',
  'boolean',
  'enum',
  'enums',
  'array',
  'bigint',
  'uuid',
  'date',
  'datetime',
];

/** The words that are a type after `=` too, as in `:id=number`. Any other text there is a default. */
export const OLDER_TYPE_WORDS: readonly string[] = ['number', 'boolean', 'string', 'array'];
