import { ownValue } from '../core';
import { pushWindowsOf, type WriteOptions } from '../mount/write-options';
import type { Layer } from '../query/key-rules';
import { isInSlot, type Slot } from '../query/slot';
import type { Delay } from './write';

/** How long a write of a key waits. Within a layer, a per-key entry beats a number. */
export function delayOf(layers: readonly Layer[], slot: Slot): Delay | undefined {
  return firstAnswer(layers, slot, (layer, name) => {
    const { debounce, throttle } = layer.options;
    const forAll = (delays: WriteOptions['debounce']): number | undefined =>
      typeof delays === 'number' && layer.covers(name) ? delays : undefined;
    const forName = (delays: WriteOptions['debounce']): number | undefined =>
      typeof delays === 'object' ? ownValue(delays, name) : undefined;
    return toDelay(forName(debounce), forName(throttle)) ?? toDelay(forAll(debounce), forAll(throttle));
  });
}

/** Whether a write of a key adds a history entry or, for one in `push`, the milliseconds that make one step. */
export function historyOf(layers: readonly Layer[], slot: Slot): 'push' | 'replace' | number {
  const history = firstAnswer(layers, slot, ({ options, covers }, name) => {
    return ownValue(pushWindowsOf(options.push), name) ?? (covers(name) ? options.history : undefined);
  });
  return history ?? 'replace';
}

function firstAnswer<Answer>(
  layers: readonly Layer[],
  slot: Slot,
  ask: (layer: Layer, name: string) => Answer | undefined,
): Answer | undefined {
  for (const layer of layers) {
    const field = layer.fields.find((one) => isInSlot(one, slot));
    const answer = field && ask(layer, field.name);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

function toDelay(debounce: number | undefined, throttle: number | undefined): Delay | undefined {
  if (debounce !== undefined) return { kind: 'debounce', ms: debounce };
  return throttle === undefined ? undefined : { kind: 'throttle', ms: throttle };
}
