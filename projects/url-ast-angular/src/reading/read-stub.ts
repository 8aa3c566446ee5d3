import type { ParamMap, Params } from '@angular/router';
import { attempt, ownValue, type Pattern } from '../core';
import type { PartialSnapshot } from './read-partial';

/** A hand-made map often has `get` alone, and so can be asked for a name but not listed. */
type StubMap = Partial<ParamMap>;

/** What a test may have put in the place of a snapshot. */
export interface StubSnapshot extends Partial<PartialSnapshot> {
  readonly outlet?: string;
  readonly parent?: StubSnapshot | null;
  readonly paramMap?: StubMap | undefined;
  readonly queryParamMap?: StubMap | undefined;
}

/** A snapshot as the router would give it. A stub may lack any member, and hold numbers, booleans and `null`. */
export function withTextsOnly(pattern: Pattern, stub: StubSnapshot): PartialSnapshot {
  const keys = pattern.fields.flatMap((field) => field.keys);
  // One that is made from the real class has getters that throw.
  const parent = attempt((one) => one.parent, stub);
  return {
    // The router's own snapshots have all three. With no `routeConfig`, a stub is read by its `params` first.
    routeConfig: (stub.url && stub.outlet && stub.routeConfig) || null,
    url: stub.url ?? [],
    params: { ...(parent && withTextsOnly(pattern, parent).params), ...textsOf(keys, stub.params, stub.paramMap) },
    queryParams: textsOf(keys, stub.queryParams, stub.queryParamMap),
    fragment: stub.fragment ?? null,
  };
}

function textsOf(keys: string[], params: Params = {}, map?: StubMap): Params {
  const texts = [...keys, ...Object.keys(params)].flatMap((key) => {
    const all = map?.getAll?.(key);
    const value = ownValue<unknown>(params, key) ?? (all?.length ? all : map?.get?.(key));
    return value === null || value === undefined ? [] : [[key, [value].flat().map(String)] as const];
  });
  return Object.fromEntries(texts);
}
