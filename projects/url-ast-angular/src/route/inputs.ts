import type { ActivatedRouteSnapshot, ResolveData, Route } from '@angular/router';
import { fieldNamed, same, type Pattern } from '../core';
import type { NeedsRerun } from '../guard/rerun';
import { mountsOn } from '../mount/mount';
import { namesInPath } from '../mount/path-words';
import { readTexts, readValues } from '../mount/read-route';
import { warnOnce } from '../warn-once';

declare const ngDevMode: boolean | undefined;

/** What a route needs so that input binding finds the cast values in its data, and follows them. */
export interface InputBinding {
  /** A route's resolvers, with those of the values. It is the same object where it has them already. */
  complete(resolve: ResolveData | undefined): ResolveData;
  readonly needsRerun: NeedsRerun;
}

/** The binding of a template's values to the inputs of a route's component. */
export function bindInputs(pattern: Pattern, route: Route): InputBinding {
  if (typeof ngDevMode === 'undefined' || ngDevMode) warnOfHiddenParams(pattern, route);
  // The router compares lists sorted, so `b,a` after `a,b` would not reach the inputs. This member always differs.
  const alwaysNew = Symbol();
  const ours: ResolveData = { [alwaysNew]: () => ({}) };
  for (const { name } of pattern.fields) ours[name] = (to: ActivatedRouteSnapshot) => readValues(pattern, to)[name];
  return {
    complete: (resolve = {}) => (alwaysNew in resolve ? resolve : { ...ours, ...resolve }),
    needsRerun: (from, to) => !same(readTexts(pattern, from), readTexts(pattern, to)),
  };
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
