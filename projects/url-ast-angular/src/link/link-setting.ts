import { computed, type Injector, type Signal } from '@angular/core';
import type { UrlField } from 'url-ast-angular/core';
import { patternOf, type Pattern } from '../core';
import { findActive, type Placement } from '../mount/placement';
import { followRoute } from '../state/follow-route';
import { keyedFields } from '../state/keyed-fields';
import { routeStateOf } from '../state/route-state';
import { warnOnce } from '../warn-once';
import { layersBeside, layersOf } from '../query/layers';
import { PENDING_CHANGES } from '../query/pending';
import type { LinkSetting } from './link-builder';
import { keptValues, originOf, placeNear, type Keyed, type Origin } from './link-context';
import type { InjectLinkOptions } from './link-types';
import { RETAINED_KEYS } from '../retained/retained-text';

declare const ngDevMode: boolean | undefined;

/** All that a link depends on, as it follows navigations and pending writes. */
export function followSetting(
  pattern: Pattern,
  options: InjectLinkOptions<UrlField>,
  injector: Injector,
): Signal<LinkSetting> {
  const state = routeStateOf(injector);
  const ownRoute = followRoute(injector);
  const fields = keyedFields(pattern, options);
  const retainedKeys = injector.get(RETAINED_KEYS, []).flat();
  const { outlet } = options;
  const from = options.from && patternOf(options.from);
  // A table of plain links need not be built again on every key press.
  const readsQuery = from !== undefined || !pattern.ast.hasPath || outlet !== undefined || retainedKeys.length > 0;
  const readTail = readsQuery ? injector.get(PENDING_CHANGES).preview : state.root;

  const originIn = (link: Keyed, source: Pattern): Origin | undefined => {
    const placement = placeNear(source, ownRoute(), state.root());
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && placement) warnIfMountedApart(pattern, source, placement);
    const keyed = source === pattern ? link : { pattern: source, fields: source.fields };
    return placement && originOf(link, keyed, placement, readTail());
  };

  return computed(() => {
    const root = state.root();
    const tail = readTail();
    const link = { pattern, fields: fields() };
    let origin = from && originIn(link, from);
    if (!pattern.ast.hasPath) {
      // A template with no path is its own `from`.
      origin = { kept: { ...origin?.kept, ...keptValues(link, link, root, tail) }, before: [], currentPaths: [] };
    }
    // On its own page, a link resets what a write of the same keys would.
    const isOnItsPage = origin !== undefined && findActive(pattern, root) !== undefined;
    const layers = [...layersOf(pattern, link.fields), ...(isOnItsPage ? layersBeside(pattern, root) : [])];
    return { link, outlet, origin, layers, retainedKeys, root, tree: state.tree(), tail };
  });
}

/** While a link's own page is shown, it can be seen whether `from` would lead back to it. */
function warnIfMountedApart(pattern: Pattern, from: Pattern, { holder, start }: Placement): void {
  const own = pattern.ast.hasPath ? placeNear(pattern, holder, holder.root) : undefined;
  if (!own || own.start === start || !own.holder.pathFromRoot.includes(holder)) return;
  warnOnce(
    `A link to "${pattern.template}" starts where "${from.template}" does, but its route is mounted further down. ` +
      'Make it a child of that template, or take another from.',
  );
}
