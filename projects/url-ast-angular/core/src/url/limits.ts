/** A longer URL does not match, and is not written. */
export const MAX_URL_LENGTH = 262_144;

/** A longer template is refused. */
export const MAX_TEMPLATE_LENGTH = 2_048;
