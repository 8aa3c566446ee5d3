import { computed } from '@angular/core';
import { same, valueTexts, type Values } from '../core';
import { withTail } from '../mount/read-route';
import { readsAs } from '../state/compare';
import type { RouteState } from '../state/route-state';
import type { LinkContext } from './link-context';
import { isInOutlet, placeNear } from './origin';

/** A link's `isActive`. It goes by the URL, and not by pending writes. */
export function createIsActive(context: LinkContext, state: RouteState): (values?: Values) => boolean {
  const { pattern, outlet } = context.source;
  const pathTexts = computed(() => {
    const { own, root } = context.routes();
    const placement = placeNear(pattern, own, root, (found) => outlet === undefined || isInOutlet(found, outlet));
    return placement && valueTexts(pattern.parts, placement.fit);
  });
  const tailTexts = computed(() => withTail(context.fields(), [], state.root()), { equal: same });
  return (values = {}) => {
    const path = pathTexts();
    if (!path) return false;
    return pattern.fields.every((field, index) => {
      if (!Object.hasOwn(values, field.name)) return true;
      return readsAs(field, (field.where === 'path' ? path : tailTexts())[index], values[field.name]);
    });
  };
}
