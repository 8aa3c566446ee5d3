import { computed, ErrorHandler, untracked, type Injector } from '@angular/core';
import type { NavigationBehaviorOptions, UrlTree } from '@angular/router';
import type { UrlField } from 'url-ast-angular/core';
import { orThrow, patternOf, Unwritable, valueTexts, type Pattern, type Values } from '../core';
import { withTail } from '../mount/read-route';
import type { TypedUrl } from '../mount/typed-url';
import { ownerOf } from '../platform/injector';
import { readsAs } from '../state/compare';
import { followRoute } from '../state/follow-route';
import { keyedFields } from '../state/keyed-fields';
import { routeStateOf } from '../state/route-state';
import { LinkBuilder } from './link-builder';
import { isInOutlet, placeNear } from './link-context';
import { followSetting } from './link-setting';
import type { InjectLinkOptions, UrlLink } from './link-types';
import { TreeCache } from './tree-cache';

const NO_VALUES: Values = {};

/**
 * A function that gives links to a template, for `routerLink` and for code. With `from`, it keeps the current values
 * and the place where that template is mounted. A template with no path links to the current page.
 * @example
 * readonly toProduct = injectLink(product, { from: lang }); // <a [routerLink]="toProduct({ id: 7 })">
 * readonly toList = injectLink(products, { from: products }); // <a [routerLink]="toList({ page: 2 })">
 */
export function injectLink<Fields extends UrlField, From extends UrlField = never>(
  url: TypedUrl<Fields>,
  options?: InjectLinkOptions<From>,
): UrlLink<Fields, NoInfer<From['name']>>;
export function injectLink(url: TypedUrl, options: InjectLinkOptions<UrlField> = {}): UrlLink {
  const injector = ownerOf(options, injectLink);
  const { router } = routeStateOf(injector);
  const pattern = patternOf(url);
  const setting = followSetting(pattern, options, injector);
  const builder = computed(() => new LinkBuilder(setting()));
  const cache = new TreeCache();
  const report = createReporter(injector);

  const link = (values: Values = NO_VALUES): UrlTree | null => {
    const current = builder();
    const repeated = cache.repeated.recall(values, current);
    if (repeated) return repeated;
    const target = current.targetOf(values);
    if (!(target instanceof Unwritable)) return cache.treeOf(target, current);
    const awaitsFrom = options.from && !current.setting.origin && !Object.hasOwn(values, target.field.name);
    if (!awaitsFrom) report(target);
    return null;
  };

  return Object.assign(link, {
    isActive: createIsActive(pattern, options, injector),
    async navigate(values: Values = NO_VALUES, extras?: NavigationBehaviorOptions): Promise<boolean> {
      const tree = untracked(() => cache.treeOf(orThrow(builder().targetOf(values)), builder()));
      return router.navigateByUrl(tree, extras);
    },
  });
}

/** Tells the `ErrorHandler` of each bad value once, though a view may ask for its link on every check. */
function createReporter(injector: Injector): (reason: Unwritable) => void {
  const reported = new Set<string>();
  return (reason) => {
    const { message } = reason.toIssue();
    if (reported.has(message)) return;
    reported.add(message);
    // A handler that sets a signal would otherwise throw, and blank the view.
    untracked(() => injector.get(ErrorHandler).handleError(reason.toError()));
  };
}

function createIsActive(
  pattern: Pattern,
  options: InjectLinkOptions<UrlField>,
  injector: Injector,
): (values?: Values) => boolean {
  const state = routeStateOf(injector);
  const ownRoute = followRoute(injector);
  const fields = keyedFields(pattern, options);
  const { outlet } = options;
  const texts = computed(() => {
    const root = state.root();
    const placement = placeNear(
      pattern,
      ownRoute(),
      root,
      (found) => outlet === undefined || isInOutlet(found, outlet),
    );
    return placement && withTail(fields(), valueTexts(pattern.parts, placement.fit), root);
  });
  return (values = NO_VALUES) => {
    const current = texts();
    if (!current) return false;
    return pattern.fields.every(
      (field, index) => !Object.hasOwn(values, field.name) || readsAs(field, current[index], values[field.name]),
    );
  };
}
