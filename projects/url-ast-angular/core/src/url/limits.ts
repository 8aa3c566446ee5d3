/** A longer URL does not match, and is not written. */
export const MAX_URL_LENGTH = 262_144;

/** A longer template is refused. */
export const MAX_TEMPLATE_LENGTH = 2_048;

/** One character can take three escapes. */
export const MAX_ESCAPED_LENGTH = 9;
