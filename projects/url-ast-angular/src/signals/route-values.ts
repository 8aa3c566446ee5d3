import { computed, untracked, type Signal } from '@angular/core';
import type { ActivatedRouteSnapshot } from '@angular/router';
import type { UrlPart } from 'url-ast-angular/core';
import type { Values } from '../../core/src/pattern/pattern';
import type { RawText } from '../../core/src/url/query';
import { mountsOn, type Mount } from '../matcher/mount';
import { plainParams } from '../matcher/plain-params';
import { readTexts } from '../matcher/read-route';
import { sameText } from '../same-text';
import { castSignal } from '../state/cast';

/** A value that a template declares, as it stands on a route. */
export interface Declared {
  /** The URL's text while it fails its cast. */
  readonly refusedText: Signal<string | undefined>;
  readonly value: Signal<unknown>;
}

/** The values declared in one part of the URL: by `only`, or else by every template from the root to the route. */
export function declaredOn(
  snapshot: () => ActivatedRouteSnapshot,
  where: UrlPart,
  only?: Mount,
): Map<string, Declared> {
  const declared = new Map<string, Declared>();
  const route = untracked(snapshot);
  for (const mount of only ? [only] : route.pathFromRoot.flatMap(({ routeConfig }) => mountsOn(routeConfig))) {
    const texts = computed(() => readTexts(mount, snapshot()));
    // The wrong route is an error now, not at the first read.
    untracked(texts);
    mount.fields.forEach((field, index) => {
      const text = (): RawText | undefined => texts()[index];
      if (field.where === where) {
        declared.set(field.name, {
          refusedText: computed(() => field.explain(text())?.text),
          value: castSignal(field, text),
        });
      }
    });
  }
  return declared;
}

/** The path texts of a route and its ancestors, whatever the router's `paramsInheritanceStrategy`. */
export function paramTexts({ pathFromRoot }: ActivatedRouteSnapshot): Values {
  return Object.fromEntries([
    ...pathFromRoot.flatMap(({ params }) => Object.entries(params)),
    ...pathFromRoot.flatMap((route) => [...plainParams(route)]),
  ]);
}

/** Lays the declared values over the router's texts. An absent one is left out. */
export function withDeclared(
  readPlain: () => Values,
  declared: Map<string, Declared>,
  read = ({ value }: Declared): unknown => value(),
): Signal<Values> {
  const plain = computed(() => Object.entries(readPlain()).filter(([name]) => !declared.has(name)), {
    equal: sameText,
  });
  return computed(() => {
    const entries = [...plain(), ...[...declared].map(([name, one]) => [name, read(one)] as const)];
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  });
}
