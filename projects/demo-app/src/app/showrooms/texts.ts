import type { Language } from './facets';

const ENGLISH = {
  showrooms: 'Showrooms',
  showroom: 'Showroom',
  hours: 'Opening hours',
  directions: 'Directions',
  whenToCome: 'Tuesday to Saturday, from 10:00 to 18:00.',
  howToCome: 'It is five minutes on foot from the main station.',
};

/** What the showrooms' pages say, in each language. */
export const TEXTS: Record<Language, typeof ENGLISH> = {
  en: ENGLISH,
  de: {
    showrooms: 'Ausstellungen',
    showroom: 'Ausstellung',
    hours: 'Öffnungszeiten',
    directions: 'Anfahrt',
    whenToCome: 'Dienstag bis Samstag, von 10 bis 18 Uhr.',
    howToCome: 'Vom Hauptbahnhof sind es fünf Minuten zu Fuß.',
  },
  fr: {
    showrooms: 'Boutiques',
    showroom: 'Boutique',
    hours: 'Horaires',
    directions: 'Accès',
    whenToCome: 'Du mardi au samedi, de 10 h à 18 h.',
    howToCome: 'Elle est à cinq minutes à pied de la gare centrale.',
  },
};
