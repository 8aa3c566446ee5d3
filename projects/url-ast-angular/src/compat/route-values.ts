import { computed, untracked, type Signal } from '@angular/core';
import type { UrlPart } from 'url-ast-angular/core';
import { same, type Field, type Pattern, type Texts, type Values } from '../core';
import { badValuesByUrl, locateFor } from '../reading/active-routes';
import { templatesOn } from '../reading/route-template';
import { hasAncestors, readTexts } from '../reading/read-route';
import { CastSignals } from '../state/cast-signals';
import { plainParams } from './plain-params';
import { routesTo, type RouteView } from './route-or-stub';

/** A value that a template declares, as it stands on a route. */
export interface Declared {
  readonly field: Field;
  /** The URL's text while it fails its cast. */
  readonly refusedText: Signal<string | undefined>;
  readonly value: Signal<unknown>;
}

/** The values declared in one part of the URL: by `only`, or else by every template from the root to the route. */
export function declaredOn(route: () => RouteView, where: UrlPart, only?: Pattern): Map<string, Declared> {
  const routeTemplates = routesTo(untracked(route)).flatMap(({ routeConfig }) => templatesOn(routeConfig));
  const declared = new Map<string, Declared>();
  for (const pattern of only ? [only] : routeTemplates.map((routeTemplate) => routeTemplate.pattern)) {
    const texts = followTexts(pattern, route);
    // The wrong route is an error now, not at the first read.
    untracked(texts);
    const cast = new CastSignals(pattern, texts);
    for (const [index, field] of pattern.fields.entries()) {
      if (field.where !== where) continue;
      // A default that a check refuses has an issue too, but no text.
      const refusedText = computed(() =>
        texts()[index] === undefined ? undefined : cast.issues().find(({ name }) => name === field.name)?.text,
      );
      declared.set(field.name, { field, refusedText, value: cast.select(field.name) });
    }
  }
  return declared;
}

/**
 * A template's texts. A layout can outlast the pages of a `byUrl` template, and then keeps the last that were read. These
 * signals have no issues, so over a bad value they throw, as they would had the page been opened there.
 */
function followTexts(pattern: Pattern, route: () => RouteView): Signal<Texts> {
  let last: Texts | undefined;
  return computed(() => {
    const view = route();
    const isAway = hasAncestors(view) && !locateFor(pattern, view) && !badValuesByUrl(pattern, view.root);
    if (!last || !isAway) last = readTexts(pattern, view);
    return last;
  });
}

/** The path texts of a route and its ancestors, whatever the router's `paramsInheritanceStrategy`. */
export function paramTexts(route: RouteView): Values {
  const routes = routesTo(route);
  return Object.fromEntries([
    ...routes.flatMap(({ params }) => Object.entries(params)),
    ...routes.flatMap((one) => [...plainParams(one)]),
  ]);
}

/** Lays the declared values over the router's texts. An absent one is left out. */
export function withDeclared(
  readPlain: () => Values,
  declared: Map<string, Declared>,
  read = ({ value }: Declared): unknown => value(),
): Signal<Values> {
  const isDeclared = (key: string): boolean =>
    declared.has(key) || [...declared.values()].some(({ field }) => field.keys.includes(key));
  const plain = computed(() => Object.entries(readPlain()).filter(([key]) => !isDeclared(key)), { equal: same });
  return computed(() => {
    const entries = [...plain(), ...[...declared].map(([name, one]) => [name, read(one)] as const)];
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  });
}
