import { computed, untracked } from '@angular/core';
import { UrlTree, type NavigationBehaviorOptions } from '@angular/router';
import type { UrlField } from 'url-ast-angular/core';
import { assertKnownOptions, patternOf, type Values } from '../core';
import { wrongRoute } from '../reading/read-route';
import type { TypedUrl } from '../reading/typed-url';
import { ownerOf, type InjectorOptions } from '../platform/injector';
import { ACTIVE_TEMPLATES, noteUse } from '../query/active-templates';
import { PENDING_CHANGES } from '../query/pending';
import { latestSnapshot, ownRouteOf } from '../state/follow-route';
import { routeStateOf } from '../state/route-state';
import { createReporter, errorOf, type Failure } from '../link/failures';
import type { PathFields, UrlLink } from '../link/link-types';
import { locateNear } from '../link/origin';
import { hasPathValues, strayName } from './rewrite-path';
import { SwitchLinks } from './switch-links';

/**
 * A function from new path values of a template to a link to the current page, for a switch of language or of tenant. Values
 * that are left out stay, and so does the rest of the URL. It gives `null` while the template is not active.
 * @example
 * readonly toLanguage = injectSwitch(lang); // <a [routerLink]="toLanguage({ lang: 'de' })">
 */
export function injectSwitch<Fields extends UrlField>(
  url: TypedUrl<Fields>,
  options?: InjectorOptions,
): UrlLink<PathFields<Fields>, Fields['name']>;
export function injectSwitch(url: TypedUrl, options: InjectorOptions = {}): UrlLink {
  assertKnownOptions(options, ['injector']);
  const injector = ownerOf(options, injectSwitch);
  const state = routeStateOf(injector);
  const pattern = patternOf(url);
  const ownRoute = ownRouteOf(injector);
  const [templates, pending] = [injector.get(ACTIVE_TEMPLATES), injector.get(PENDING_CHANGES)];
  noteUse(pattern, injector);
  const report = createReporter(injector);

  const position = computed(() => {
    const root = state.root();
    const found = locateNear(pattern, ownRoute ? latestSnapshot(ownRoute, state) : root, root);
    return found?.missing ? undefined : found;
  });
  const links = new SwitchLinks(pattern);
  const page = computed(() => {
    const found = position();
    return found && { position: found, url: pending.preview(), templates: templates.all() };
  });
  const treeOf = (given: Values): UrlTree | Failure | undefined => {
    const shown = page();
    return strayName(pattern, given) ?? (shown && links.treeOf(shown, given));
  };

  const link = (given: Values = {}): UrlTree | null => {
    const tree = treeOf(given);
    if (tree instanceof UrlTree) return tree;
    if (tree) report(tree);
    return null;
  };
  return Object.assign(link, {
    isActive(given: Values = {}): boolean {
      const found = position();
      return found !== undefined && hasPathValues(pattern, found, given);
    },
    async navigate(given: Values = {}, extras?: NavigationBehaviorOptions): Promise<boolean> {
      const tree = untracked(() => treeOf(given)) ?? wrongRoute(pattern);
      if (!(tree instanceof UrlTree)) throw errorOf(tree);
      return state.router.navigateByUrl(tree, extras);
    },
  });
}
