import { computed } from '@angular/core';
import { same, valueTexts, withoutRefused, type Values } from '../core';
import { withQueryAndFragment } from '../reading/read-route';
import { readsAs } from '../state/compare';
import type { RouteState } from '../state/route-state';
import type { LinkContext } from './link-context';
import { isInOutlet, locateNear } from './origin';

/** A link's `isActive`. It goes by the URL, and not by pending writes. */
export function createIsActive(context: LinkContext, state: RouteState): (values?: Values) => boolean {
  const { pattern, outlet } = context.source;
  const pathTexts = computed(() => {
    const { own, root } = context.routes();
    const position = locateNear(pattern, own, root, (found) => outlet === undefined || isInOutlet(found, outlet));
    return position && valueTexts(pattern.parts, position.fit);
  });
  const texts = computed(
    () => {
      const path = pathTexts();
      const fields = context.fields();
      return (
        path && withoutRefused({ fields, checks: pattern.checks }, withQueryAndFragment(fields, path, state.root()))
      );
    },
    { equal: same },
  );
  return (values = {}) => {
    const current = texts();
    if (!current) return false;
    return pattern.fields.every(
      (field, index) => !Object.hasOwn(values, field.name) || readsAs(field, current[index], values[field.name]),
    );
  };
}
