import type { ActivatedRouteSnapshot } from '@angular/router';
import { fieldNamed, ownValue, type Field, type Pattern } from '../core';
import { lineageOf, mountsOn, withDescendants } from '../mount/mount';
import { optionsOf } from '../mount/typed-url';
import type { WriteOptions } from '../mount/write-options';
import { keyOf, slotOf, type Slot } from './change';
import type { Delay } from './write';

/** One options object, with the fields that its names stand for. */
export interface Layer {
  readonly options: WriteOptions;
  readonly fields: readonly Field[];
  /** Whether an option with no names, such as `debounce: 300`, holds for a name. */
  covers(name: string): boolean;
}

/** The options of a template, then those of each parent. For each key, the first layer that speaks of it wins. */
export function layersOf(pattern: Pattern, fields: readonly Field[], own?: WriteOptions): Layer[] {
  return [own, ...lineageOf(pattern).map(optionsOf)].flatMap((options) =>
    options ? { options, fields, covers: () => true } : [],
  );
}

/** The options of the other active templates, which hold for their keys whichever template writes them. */
export function layersBeside(pattern: Pattern, root: ActivatedRouteSnapshot): Layer[] {
  const own = lineageOf(pattern);
  const mounts = withDescendants(root)
    .reverse()
    .flatMap((route) => mountsOn(route.routeConfig));
  return [...new Set(mounts.flatMap((mount) => lineageOf(mount.pattern)))].flatMap((other) => {
    const options = optionsOf(other);
    const covers = (name: string): boolean => !other.parent || !fieldNamed(other.parent, name);
    return options && !own.includes(other) ? { options, fields: other.fields, covers } : [];
  });
}

/** How long a write of a key waits. Within a layer, a per-key entry beats a number. */
export function delayOf(layers: readonly Layer[], key: string): Delay | undefined {
  return firstAnswer(layers, key, (layer, name) => {
    const { debounce, throttle } = layer.options;
    const forAll = (delays: WriteOptions['debounce']): number | undefined =>
      typeof delays === 'number' && layer.covers(name) ? delays : undefined;
    const forName = (delays: WriteOptions['debounce']): number | undefined =>
      typeof delays === 'object' ? ownValue(delays, name) : undefined;
    return toDelay(forName(debounce), forName(throttle)) ?? toDelay(forAll(debounce), forAll(throttle));
  });
}

/** When a write of a key adds a history entry. One that `push` lists does so only if it changes the value. */
export function historyOf(layers: readonly Layer[], key: string): 'push' | 'pushIfChanged' | 'replace' {
  const history = firstAnswer(layers, key, (layer, name) => {
    if (layer.options.push?.includes(name)) return 'pushIfChanged';
    return layer.covers(name) ? layer.options.history : undefined;
  });
  return history ?? 'replace';
}

/** The slots that a new value of a key empties. */
export function resetsOf(layers: readonly Layer[], key: string): Slot[] {
  const resets: Slot[] = [];
  const decided = new Set<string>([key]);
  for (const { options, fields } of layers) {
    const written = fieldAt(fields, key)?.name;
    for (const field of fields) {
      const triggers = options.reset && ownValue(options.reset, field.name);
      if (!triggers || decided.has(keyOf(field))) continue;
      decided.add(keyOf(field));
      if (written !== undefined && triggers.includes(written)) resets.push(slotOf(field, fields));
    }
  }
  return resets;
}

function firstAnswer<Answer>(
  layers: readonly Layer[],
  key: string,
  ask: (layer: Layer, name: string) => Answer | undefined,
): Answer | undefined {
  for (const layer of layers) {
    const field = fieldAt(layer.fields, key);
    const answer = field && ask(layer, field.name);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

function fieldAt(fields: readonly Field[], key: string): Field | undefined {
  return fields.find((field) => field.where !== 'path' && keyOf(field) === key);
}

function toDelay(debounce: number | undefined, throttle: number | undefined): Delay | undefined {
  if (debounce !== undefined) return { kind: 'debounce', ms: debounce || 0 };
  return throttle === undefined ? undefined : { kind: 'throttle', ms: throttle || 0 };
}
