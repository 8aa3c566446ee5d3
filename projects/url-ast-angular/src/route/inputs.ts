import type { ActivatedRouteSnapshot, ResolveData, Route } from '@angular/router';
import { fieldNamed, same, type Pattern } from '../core';
import type { NeedsRerun } from '../guard/rerun';
import { mountsOn } from '../mount/mount';
import { namesInPath } from '../mount/path-words';
import { readTexts, readValues } from '../mount/read-route';
import { warnOnce } from '../warn-once';

declare const ngDevMode: boolean | undefined;

/** A route's resolvers, with those that put the cast values in its data, where input binding finds them. */
export function resolvingInputs(pattern: Pattern, route: Route): ResolveData {
  if (typeof ngDevMode === 'undefined' || ngDevMode) warnOfHiddenParams(pattern, route);
  // The router compares lists sorted, so `b,a` after `a,b` would not reach the inputs. This member always differs.
  const resolve: ResolveData = { [Symbol()]: () => ({}), ...route.resolve };
  for (const { name } of pattern.fields) {
    if (!Object.hasOwn(resolve, name)) resolve[name] = (to: ActivatedRouteSnapshot) => readValues(pattern, to)[name];
  }
  return resolve;
}

/** Reruns those resolvers whenever one of the template's texts changes. */
export function whenTextsChange(pattern: Pattern): NeedsRerun {
  return (from, to) => !same(readTexts(pattern, from), readTexts(pattern, to));
}

function warnOfHiddenParams(pattern: Pattern, { children = [] }: Route): void {
  for (const child of children) {
    for (const name of mountsOn(child).length > 0 ? [] : namesInPath(child)) {
      if (!fieldNamed(pattern, name)) continue;
      warnOnce(
        `"${pattern.template}" has inputs: true, and its child "${child.path}" has a ":${name}" too. Where the child ` +
          "inherits data, as it does by default since Angular 22, its input gets the parent's value. Rename one.",
      );
    }
    warnOfHiddenParams(pattern, child);
  }
}
