// app.urls.ts
import { intBetween, typedUrl } from 'url-ast-angular';

export const products = typedUrl('shop/:category?page=1', { page: intBetween(1, 9999) });
export const product = typedUrl('product/:id.int');
export const review = product.child('reviews/:reviewId.uuid');

review.path; // => 'product/:id/reviews/:reviewId'
