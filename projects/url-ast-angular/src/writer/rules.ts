import { ownValue } from '../core';
import { pushWindowsOf, type WriteOptions } from '../reading/write-options';
import type { OptionSource } from '../query/option-source';
import { hasUrlKey, type UrlKey } from '../query/url-key';
import type { Delay } from './write';

/** How long a write of a key waits. Within one source of options, a per-key entry beats a number. */
export function delayOf(optionSources: readonly OptionSource[], urlKey: UrlKey): Delay | undefined {
  return firstAnswer(optionSources, urlKey, (optionSource, name) => {
    const { debounce, throttle } = optionSource.options;
    const forAll = (delays: WriteOptions['debounce']): number | undefined =>
      typeof delays === 'number' && optionSource.covers(name) ? delays : undefined;
    const forName = (delays: WriteOptions['debounce']): number | undefined =>
      typeof delays === 'object' ? ownValue(delays, name) : undefined;
    return toDelay(forName(debounce), forName(throttle)) ?? toDelay(forAll(debounce), forAll(throttle));
  });
}

/** Whether a write of a key adds a history entry or, for one in `push`, the milliseconds that make one step. */
export function historyOf(optionSources: readonly OptionSource[], urlKey: UrlKey): 'push' | 'replace' | number {
  const history = firstAnswer(optionSources, urlKey, ({ options, covers }, name) => {
    return ownValue(pushWindowsOf(options.push), name) ?? (covers(name) ? options.history : undefined);
  });
  return history ?? 'replace';
}

function firstAnswer<Answer>(
  optionSources: readonly OptionSource[],
  urlKey: UrlKey,
  ask: (optionSource: OptionSource, name: string) => Answer | undefined,
): Answer | undefined {
  for (const optionSource of optionSources) {
    const field = optionSource.fields.find((one) => hasUrlKey(one, urlKey));
    const answer = field && ask(optionSource, field.name);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

function toDelay(debounce: number | undefined, throttle: number | undefined): Delay | undefined {
  if (debounce !== undefined) return { kind: 'debounce', ms: debounce };
  return throttle === undefined ? undefined : { kind: 'throttle', ms: throttle };
}
