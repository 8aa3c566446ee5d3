/** The kinds of product. */
export const CATEGORIES = ['lamps', 'chairs', 'tables', 'vases', 'rugs'] as const;

/** The styles that products come in. */
export const COLLECTIONS = ['nordic', 'coastal', 'studio', 'harvest', 'orbit', 'meadow'] as const;

/** What a product can be marked as. */
export const TAGS = ['new', 'sale', 'handmade', 'recycled'] as const;

/** One of the tags. */
export type Tag = (typeof TAGS)[number];

/** What a review can give. */
export const STARS = [5, 4, 3, 2, 1] as const;
