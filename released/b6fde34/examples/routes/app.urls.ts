// app.urls.ts
import { typedUrl } from 'url-ast-angular';

export const products = typedUrl('shop/:category?page.int=1');
export const product = typedUrl('product/:id.int');
export const review = product.child('reviews/:reviewId.uuid');

review.path; // => 'product/:id/reviews/:reviewId'
