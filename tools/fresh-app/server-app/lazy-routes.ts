import { toRoute, typedUrl } from 'url-ast-angular';

/** A string redirect in lazy code. */
export default [toRoute(typedUrl('offer'), { redirectTo: '/product/7' })];
