import { typedUrl } from 'url-ast-angular';

/** The app's one template. */
export const products = typedUrl('shop/:category?page.int=1&q');
