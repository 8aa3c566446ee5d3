import { ErrorHandler, untracked, type Injector } from '@angular/core';
import type { NavigationBehaviorOptions, UrlTree } from '@angular/router';
import type { UrlField } from 'url-ast-angular/core';
import { orThrow, patternOf, Unwritable, type Values } from '../core';
import type { TypedUrl } from '../mount/typed-url';
import { ownerOf } from '../platform/injector';
import { noteUse } from '../query/active-templates';
import { keyedFields } from '../state/keyed-fields';
import { routeStateOf } from '../state/route-state';
import { createIsActive } from './is-active';
import { LinkCache } from './link-cache';
import { LinkContext } from './link-context';
import type { InjectLinkOptions, UrlLink } from './link-types';
import { warnIfOutletUnknown } from './link-warnings';

declare const ngDevMode: boolean | undefined;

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
  const state = routeStateOf(injector);
  const pattern = patternOf(url);
  const { outlet } = options;
  const from = options.from && patternOf(options.from);
  noteUse(pattern, injector, options);
  const context = new LinkContext({ pattern, from, outlet }, keyedFields(pattern, options), injector);
  const cache = new LinkCache(context);
  const report = createReporter(injector);

  const treeOf = (values: Values): UrlTree | Unwritable => {
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && outlet) warnIfOutletUnknown(pattern, outlet, state.router);
    return cache.treeOf(values);
  };
  const link = (values: Values = NO_VALUES): UrlTree | null => {
    const tree = treeOf(values);
    if (!(tree instanceof Unwritable)) return tree;
    const awaitsFrom =
      from && pattern.ast.hasPath && !context.setting().origin && !Object.hasOwn(values, tree.field.name);
    if (!awaitsFrom) report(tree);
    return null;
  };

  return Object.assign(link, {
    isActive: createIsActive(context, state),
    async navigate(values: Values = NO_VALUES, extras?: NavigationBehaviorOptions): Promise<boolean> {
      return state.router.navigateByUrl(orThrow(untracked(() => treeOf(values))), extras);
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
