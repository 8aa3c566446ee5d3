/** The languages of the showrooms' pages. */
export const LANGUAGES = ['en', 'de', 'fr'] as const;

/** One of those. */
export type Language = (typeof LANGUAGES)[number];

/** Where the showrooms are. */
export const CITIES = ['aarhus', 'lyon', 'porto'] as const;
