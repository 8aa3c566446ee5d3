import { untracked } from '@angular/core';
import { UrlTree, type NavigationBehaviorOptions } from '@angular/router';
import type { UrlField } from 'url-ast-angular/core';
import { assertKnownOptions, patternOf, Unwritable, type Values } from '../core';
import type { TypedUrl } from '../reading/typed-url';
import { ownerOf } from '../platform/injector';
import { ACTIVE_TEMPLATES, noteUse } from '../query/active-templates';
import { keyedFields } from '../state/keyed-fields';
import { routeStateOf } from '../state/route-state';
import { createReporter, errorOf, type Failure } from './failures';
import { createIsActive } from './is-active';
import { LinkCache } from './link-cache';
import { LinkContext } from './link-context';
import type { InjectLinkOptions, UrlLink } from './link-types';
import { mistakeInOutlet } from './link-mistakes';

const NO_VALUES: Values = {};

/**
 * A function that gives links to a template, for `routerLink` and for code. It keeps the optional path values of an
 * active parent, such as a language. With `from`, it keeps the current values and whatever stands before that template in
 * the URL. A template with no path links to the current page.
 * @example
 * readonly toProduct = injectLink(product, { from: lang }); // <a [routerLink]="toProduct({ id: 7 })">
 * readonly toList = injectLink(products, { from: products }); // <a [routerLink]="toList({ page: 2 })">
 */
export function injectLink<Fields extends UrlField, From extends UrlField = never>(
  url: TypedUrl<Fields>,
  options?: InjectLinkOptions<From>,
): UrlLink<Fields, NoInfer<From['name']>>;
export function injectLink(url: TypedUrl, options: InjectLinkOptions<UrlField> = {}): UrlLink {
  assertKnownOptions(options, ['from', 'outlet', 'prefix', 'injector']);
  const injector = ownerOf(options, injectLink);
  const state = routeStateOf(injector);
  const pattern = patternOf(url);
  const { outlet } = options;
  const from = options.from && patternOf(options.from);
  noteUse(pattern, injector, options);
  const fields = keyedFields(pattern, options, injector.get(ACTIVE_TEMPLATES).keys);
  const context = new LinkContext({ pattern, from, outlet }, fields, injector);
  const cache = new LinkCache(context);
  const report = createReporter(injector);

  const treeOf = (values: Values): UrlTree | Failure =>
    context.setting().mistake ??
    (outlet === undefined ? undefined : mistakeInOutlet(pattern, outlet, state.router)) ??
    cache.treeOf(values);
  /** A link in a shell lacks the values of its `from` on other pages, which is no mistake. */
  const awaitsFrom = ({ field }: Unwritable, values: Values): boolean =>
    from !== undefined && pattern.ast.hasPath && !context.setting().origin && !Object.hasOwn(values, field.name);
  const link = (values: Values = NO_VALUES): UrlTree | null => {
    const tree = treeOf(values);
    if (tree instanceof UrlTree) return tree;
    if (!(tree instanceof Unwritable && awaitsFrom(tree, values))) report(tree);
    return null;
  };

  return Object.assign(link, {
    isActive: createIsActive(context, state),
    async navigate(values: Values = NO_VALUES, extras?: NavigationBehaviorOptions): Promise<boolean> {
      const tree = untracked(() => treeOf(values));
      if (!(tree instanceof UrlTree)) throw errorOf(tree);
      return state.router.navigateByUrl(tree, extras);
    },
  });
}
