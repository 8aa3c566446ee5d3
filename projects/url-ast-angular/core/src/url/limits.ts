/** A longer URL does not match, and is not written. */
export const MAX_URL_LENGTH = 262_144;

/** A longer template is refused. */
export const MAX_TEMPLATE_LENGTH = 2_048;

/** The most values that can share a segment. */
export const MAX_VALUES_IN_SEGMENT = 4;

/** A longer segment with several values neither matches nor is written: the ways to split one grow with its square. */
export const MAX_SHARED_SEGMENT_LENGTH = 255;

/** One character can take three escapes. */
export const MAX_ESCAPED_LENGTH = 9;
