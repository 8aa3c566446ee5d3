import { translated } from 'url-ast-angular';
import { showroom } from '../app.urls';

/** The first tab, which has its parent's path. */
export const hours = showroom.child('');

/** The second tab. Its words load with it. */
export const directions = showroom.child(
  'directions',
  {},
  { words: translated('lang', { de: { directions: 'anfahrt' }, fr: { directions: 'accès' } }) },
);
