import type { ActivatedRouteSnapshot } from '@angular/router';
import { fieldNamed, ownValue, type Field, type Pattern } from '../core';
import { withDescendants } from '../mount/active-routes';
import { lineageOf, mountsOn } from '../mount/mount';
import { optionsOf } from '../mount/typed-url';
import type { WriteOptions } from '../mount/write-options';
import { keyOf, slotOf, type Slot } from './change';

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

/** The field that is written to a key. */
export function fieldAt(fields: readonly Field[], key: string): Field | undefined {
  return fields.find((field) => field.where !== 'path' && keyOf(field) === key);
}
