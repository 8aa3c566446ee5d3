import { computed, DestroyRef, untracked } from '@angular/core';
import { Router } from '@angular/router';
import { UrlError, type UrlField } from 'url-ast-angular/core';
import type { Values } from '../../core/src/pattern/pattern';
import { mountOf, type Mount } from '../matcher/mount';
import { keyOf, readIssues, readTexts } from '../matcher/read-route';
import type { TypedUrl } from '../matcher/typed-url';
import { sameText } from '../same-text';
import { castAll, castSignal, isSameValue } from '../state/cast';
import { followSnapshot, ownerOf } from '../state/follow';
import { writable } from '../state/writable';
import { WRITER } from '../state/writer';
import type { HistoryOptions, InjectRouteOptions, RouteSignals, ValuesIn } from './route-types';

declare const ngDevMode: unknown;

/**
 * The values of a template as signals, read from the component's own route or an ancestor's.
 * @throws `E_WRONG_ROUTE` if none of those routes holds the template.
 */
export function injectRoute<Fields extends UrlField>(
  url: TypedUrl<Fields>,
  options?: NoInfer<InjectRouteOptions<keyof ValuesIn<Fields, 'query' | 'fragment'>>>,
): RouteSignals<Fields>;
export function injectRoute(url: TypedUrl, options: InjectRouteOptions = {}): object {
  const { debounce = 0, reset = {} } = options;
  const injector = ownerOf(options, injectRoute);
  const router = injector.get(Router);
  const owner = injector.get(DestroyRef);
  const writer = injector.get(WRITER);
  const mount = mountOf(url);
  const snapshot = followSnapshot(injector);
  const texts = computed(() => readTexts(mount, snapshot()));
  const [inUrl, values] = castAll(mount.fields, texts);
  // The wrong route is an error now, not at the first read.
  texts();
  if (typeof ngDevMode === 'undefined' || ngDevMode)
    assertWritable(mount, [Object.keys(debounce), Object.entries(reset)].flat(3));

  // A component that a `RouteReuseStrategy` put aside is not destroyed, but its snapshot is of an earlier navigation.
  const isLive = (): boolean => !owner.destroyed && snapshot().root === router.routerState.snapshot.root;
  owner.onDestroy(writer.prune);

  const patch = (changes: Values, { history = options.history }: HistoryOptions = {}): Promise<boolean> =>
    untracked(() => {
      if (typeof ngDevMode === 'undefined' || ngDevMode) assertWritable(mount, Object.keys(changes));
      const fields = mount.fields.filter((field) => Object.hasOwn(changes, field.name));
      const delay = Math.min(
        ...fields.map(({ name }) => +(typeof debounce === 'number' ? debounce : (debounce[name] as number)) || 0),
      );
      // All are formatted before any is queued, so that a bad one changes nothing.
      const senders = fields.map((field) => {
        const { name } = field;
        const value = changes[name];
        const written = value == null || (value === '' && field.default === undefined) ? [] : field.format(value);
        const isInUrl = (): boolean => isSameValue(field, field.parse(written), values()[name]);
        const resets = mount.fields.filter((other) => reset[other.name]?.includes?.(name) && !isInUrl()).map(keyOf);
        return () =>
          writer
            .write({ key: keyOf(field), texts: written, resets, delay, push: history === 'push', isLive })
            .then((isOnPage) => isOnPage && isInUrl());
      });
      return Promise.all(senders.map((send) => send())).then((results) => results.every(Boolean));
    });

  const signals: Record<'params' | 'query', Values> & Values = {
    params: {},
    query: {},
    values,
    issues: computed(() => readIssues(mount, snapshot()), { equal: sameText }),
    patch,
  };
  mount.fields.forEach((field, index) => {
    const { name, where } = field;
    const latest = castSignal(field, () => writer.pendingTexts(keyOf(field)) ?? texts()[index]);
    const signal = writable(latest, (value) => patch({ [name]: value }));
    if (where === 'path') signals.params[name] = inUrl[index];
    else if (where === 'query') signals.query[name] = signal;
    else signals[where] = signal;
  });
  return signals;
}

/** Repeats what the compiler checks, for callers in plain JavaScript and for spread objects. */
function assertWritable({ fields, template }: Mount, names: (string | undefined)[]): void {
  const unknown = names.find((name) => name && !fields.some((field) => field.name === name && field.where !== 'path'));
  if (unknown) throw new UrlError('E_UNKNOWN_NAME', `"${unknown}" is no query key or fragment of "${template}".`);
}
