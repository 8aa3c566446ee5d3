import { computed, untracked, type Signal } from '@angular/core';
import { UrlError, type UrlField } from 'url-ast-angular/core';
import type { Field } from '../../core/src/pattern/field';
import type { Values } from '../../core/src/pattern/pattern';
import { same } from '../../core/src/same';
import { mountOf } from '../matcher/mount';
import { keyOf, readIssues, readTexts } from '../matcher/read-route';
import type { TypedUrl } from '../matcher/typed-url';
import { castAll, castSignal, isSameValue } from '../state/cast';
import { followSnapshot, ownerOf } from '../state/follow';
import { livenessOf, writable } from '../state/writable';
import { WRITER } from '../state/writer';
import type { HistoryOptions, InjectRouteOptions, RouteSignals, WritableValues } from './route-types';

declare const ngDevMode: unknown;

/**
 * The values of a template as signals, read from the component's own route or an ancestor's.
 * @throws `E_WRONG_ROUTE` if none of those routes holds the template.
 */
export function injectRoute<Fields extends UrlField>(
  url: TypedUrl<Fields>,
  options?: NoInfer<InjectRouteOptions<keyof WritableValues<Fields>>>,
): RouteSignals<Fields>;
export function injectRoute(url: TypedUrl, options: InjectRouteOptions = {}): object {
  const { debounce = 0, reset = {} } = options;
  const injector = ownerOf(options, injectRoute);
  const mount = mountOf(url);
  const { fields } = mount.pattern;
  const snapshot = followSnapshot(injector);
  const writer = injector.get(WRITER);
  const isLive = livenessOf(injector, snapshot);
  const texts = computed(() => readTexts(mount, snapshot()));
  const [inUrl, values] = castAll(fields, texts);
  // The wrong route is an error now, not at the first read.
  texts();

  const fieldOf = (name: string): Field => {
    const field = fields.find((candidate) => candidate.name === name && candidate.where !== 'path');
    if (field) return field;
    const advice =
      typeof ngDevMode === 'undefined' || ngDevMode ? ` is no query key or fragment of "${url.template}".` : '';
    throw new UrlError('E_UNKNOWN_NAME', `"${name}"${advice}`);
  };
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    [Object.keys(debounce), Object.entries(reset)].flat(3).forEach((name) => name && fieldOf(name));
  }

  const patch = (changes: Values, { history = options.history }: HistoryOptions = {}): Promise<boolean> => {
    const names = Object.keys(changes);
    const delay =
      typeof debounce === 'number' ? debounce : Math.min(...names.map((name) => Number(debounce[name]) || 0));
    // All are formatted before any is queued, so that a bad one changes nothing.
    const writes = names.map((name) => {
      const field = fieldOf(name);
      const value = changes[name];
      const written = value == null || (value === '' && field.default === undefined) ? [] : field.format(value);
      const isNew = !isSameValue(field, field.parse(written), values()[name]);
      const resets = Object.keys(reset).filter((other) => isNew && reset[other]?.includes(name));
      return {
        key: keyOf(field),
        texts: written,
        resets: resets.map(fieldOf).map(keyOf),
        delay,
        push: history === 'push',
        isLive,
      };
    });
    return Promise.all(writes.map((write) => writer.write(write))).then((results) => results.every(Boolean));
  };

  const signals = {
    params: {} as Record<string, Signal<unknown> | undefined>,
    query: {} as Record<string, Signal<unknown>>,
    fragment: undefined as Signal<unknown> | undefined,
    values,
    issues: computed(() => readIssues(mount, snapshot()), { equal: same }),
    patch: (changes: Values, patchOptions?: HistoryOptions) => untracked(() => patch(changes, patchOptions)),
  };
  fields.forEach((field, index) => {
    const { name, where } = field;
    const latest = castSignal(field, () => writer.pendingTexts(keyOf(field)) ?? texts()[index]);
    const signal = writable(latest, (value) => patch({ [name]: value }));
    if (where === 'path') signals.params[name] = inUrl[index];
    else if (where === 'query') signals.query[name] = signal;
    else signals.fragment = signal;
  });
  return signals;
}
