// A child with no segment, such as the first tab `section.child('')`, has its parent's path, and so has each of its siblings.
import type { Route } from '@angular/router';
import type { Pattern } from '../core';
import { childrenOf } from '../platform/loaded-routes';
import { guardedByHand } from './guard-options';
import type { Position } from './position';
import { holdsTemplate, segmentsTo, templatesOn, withParents } from './route-template';
import { primaryLeafOf, withDescendants } from './route-tree';

/**
 * Whether a template is active where its path stands. A child with no segment is so on its own route. With no such route,
 * one with keys serves all its parent's pages, and one with none is the page at which the path ends.
 */
export function isShownAt(pattern: Pattern, position: Position): boolean {
  const { parent, ownParts, fields, ast } = pattern;
  if (!parent || ownParts.length > 0 || !ast.hasPath) return true;
  const { templateRoute, end } = position;
  const active = [...templateRoute.pathFromRoot, ...withDescendants(templateRoute)];
  const held = active.flatMap(({ routeConfig }) => templatesOn(routeConfig));
  if (held.some((routeTemplate) => withParents(routeTemplate.pattern).includes(pattern))) return true;

  const atParentsEnd = active.filter((route) => segmentsTo(route).length === end);
  // A route with `validateUrl` may spell the whole path, and so stand anywhere.
  const hasOwnRoute =
    guardedByHand.has(pattern) || atParentsEnd.some(({ routeConfig }) => routeConfig && hasBelow(routeConfig, pattern));
  if (hasOwnRoute) return false;
  const hasOwnKeys = fields.length > parent.fields.length;
  return (hasOwnKeys || segmentsTo(primaryLeafOf(templateRoute)).length === end) && isShownAt(parent, position);
}

/** Whether a child of a route holds a template, or one below children with empty paths. */
function hasBelow(route: Route, pattern: Pattern): boolean {
  const children = childrenOf(route) ?? [];
  return children.some((child) => holdsTemplate(child, pattern) || (child.path === '' && hasBelow(child, pattern)));
}
