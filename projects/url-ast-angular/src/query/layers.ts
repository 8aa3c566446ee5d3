import { InjectionToken, signal, type WritableSignal } from '@angular/core';
import type { ActivatedRouteSnapshot } from '@angular/router';
import { fieldNamed, ownValue, type Field, type Pattern } from '../core';
import { findActive, withDescendants } from '../mount/active-routes';
import { lineageOf, mountsOn } from '../mount/mount';
import { optionsOf } from '../mount/typed-url';
import type { WriteOptions } from '../mount/write-options';
import { keyOf, slotOf, type Slot } from './change';

declare const ngDevMode: boolean | undefined;

/** One options object, with the fields that its names stand for. */
export interface Layer {
  readonly options: WriteOptions;
  /** The template that they were declared on. Those that were given to `injectRoute` have none. */
  readonly template: Pattern | undefined;
  readonly fields: readonly Field[];
  /** Whether an option with no names, such as `debounce: 300`, holds for a name. */
  covers(this: void, name: string): boolean;
}

/** The options of a template, then those of each parent. But for resets, the first layer that speaks of a key wins. */
export function layersOf(pattern: Pattern, fields: readonly Field[], own?: WriteOptions): Layer[] {
  return [undefined, ...lineageOf(pattern)].flatMap((template) => {
    const options = template ? optionsOf(template) : own;
    return options ? { options, template, fields, covers: () => true } : [];
  });
}

/** The `byUrl` templates that `injectRoute` has been called with. No route need tell of them. */
export const UNROUTED_TEMPLATES = /* @__PURE__ */ new InjectionToken<WritableSignal<readonly Pattern[]>>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'UnroutedTemplates' : '',
  { factory: () => signal([]) },
);

/** The options of the other active templates, which hold for their keys whichever template writes them. */
export function layersBeside(pattern: Pattern, root: ActivatedRouteSnapshot, unrouted: readonly Pattern[]): Layer[] {
  const own = lineageOf(pattern);
  return activeTemplates(root, unrouted).flatMap((other) => {
    const options = optionsOf(other);
    const covers = (name: string): boolean => !other.parent || !fieldNamed(other.parent, name);
    return options && !own.includes(other) ? { options, template: other, fields: other.fields, covers } : [];
  });
}

/** The active templates, from the deepest route up. One that no route holds comes last, but still before its parent. */
export function activeTemplates(root: ActivatedRouteSnapshot, unrouted: readonly Pattern[]): Pattern[] {
  const mounts = withDescendants(root)
    .reverse()
    .flatMap((route) => mountsOn(route.routeConfig));
  const templates = [...new Set(mounts.flatMap((mount) => lineageOf(mount.pattern)))];
  for (const one of unrouted.filter((pattern) => findActive(pattern, root)).flatMap(lineageOf)) {
    if (templates.includes(one)) continue;
    const parentAt = templates.findIndex((other) => lineageOf(one).includes(other));
    templates.splice(parentAt < 0 ? templates.length : parentAt, 0, one);
  }
  return templates;
}

/** One entry of a layer's `reset`. */
interface ResetRule {
  readonly layer: Layer;
  readonly field: Field;
  readonly triggers: readonly string[];
}

/** The slots that a new value of a key empties. Those that it empties set off no resets of their own. */
export function resetsOf(layers: readonly Layer[], key: string): Slot[] {
  const rules = layers.flatMap((layer) =>
    layer.fields.flatMap((field) => {
      const triggers = layer.options.reset && ownValue(layer.options.reset, field.name);
      return triggers ? { layer, field, triggers } : [];
    }),
  );
  const resets = new Map<string, Slot>();
  for (const rule of rules) {
    const { layer, field, triggers } = rule;
    const written = fieldAt(layer.fields, key);
    if (!written || !triggers.includes(written.name) || keyOf(field) === key) continue;
    if (!rules.some((other) => replaces(other, rule))) resets.set(keyOf(field), slotOf(field, layer.fields));
  }
  return [...resets.values()];
}

/** The rules for a key add up. But `injectRoute`'s replaces all others, and an empty list all but its own children's. */
function replaces(rule: ResetRule, other: ResetRule): boolean {
  const [template, otherTemplate] = [rule.layer.template, other.layer.template];
  if (!otherTemplate || keyOf(rule.field) !== keyOf(other.field)) return false;
  return !template || (rule.triggers.length === 0 && !lineageOf(otherTemplate).includes(template));
}

/** The field that is written to a key. */
export function fieldAt(fields: readonly Field[], key: string): Field | undefined {
  return fields.find((field) => field.where !== 'path' && keyOf(field) === key);
}
