import { intBetween, typedUrl } from 'url-ast-angular';

/** The app's one template. */
export const product = typedUrl('product/:id', { id: intBetween(1, 99) });
