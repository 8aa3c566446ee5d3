import { toRoute, typedUrl } from 'url-ast-angular';

/** A string redirect in lazy code, and a page to tidy a path to. */
export default [
  toRoute(typedUrl('offer'), { redirectTo: '/product/7' }),
  toRoute(typedUrl('page/:n.int'), { children: [] }),
];
