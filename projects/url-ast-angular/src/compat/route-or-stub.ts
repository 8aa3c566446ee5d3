import { computed, signal, untracked, type Injector, type Signal } from '@angular/core';
import { ActivatedRoute, type ActivatedRouteSnapshot, type ParamMap, type Params } from '@angular/router';
import type { Observable } from 'rxjs';
import { attempt } from '../core';
import type { PartialSnapshot } from '../reading/read-partial';
import { hasAncestors } from '../reading/read-route';
import type { StubSnapshot } from '../reading/read-stub';
import { listen } from '../platform/injector';
import { followRoute } from '../state/follow-route';
import { isRealRoute } from '../state/route-state';

/** What the familiar signals read of a route. A stub's has no ancestors. */
export type RouteView = PartialSnapshot & StubSnapshot & Pick<ActivatedRouteSnapshot, 'data' | 'title'>;

type ParamSource = ParamMap | Params | undefined;

/** The `ActivatedRoute` of an injector, if a test has put a stub in its place. */
export function stubOf(injector: Injector): ActivatedRoute | undefined {
  const route = injector.get(ActivatedRoute, null);
  return route && !isRealRoute(route) ? route : undefined;
}

/** The snapshot of the owner's route, or what its stub's snapshot and subjects say. */
export function followRouteOrStub(injector: Injector): Signal<RouteView> {
  const stub = stubOf(injector);
  return stub ? untracked(() => followStub(stub, injector)) : followRoute(injector);
}

/** The routes from the root to this one. */
export function routesTo(route: RouteView): RouteView[] {
  return hasAncestors(route) ? route.pathFromRoot : [route];
}

/** The members of a `ParamMap`, or of the plain object that a stub has in its place. */
export function toParams(source: ParamSource): Params {
  if (!isMap(source)) return { ...source };
  const names = source instanceof Map ? [...(source.keys() as Iterable<string>)] : source.keys;
  return Object.fromEntries(
    (Array.isArray(names) ? names : []).map((name) => {
      const all = source.getAll?.(name) ?? [];
      return [name, all.length > 1 ? all : source.get(name)];
    }),
  );
}

function isMap(source: ParamSource): source is ParamMap {
  return typeof source?.get === 'function';
}

function followStub(stub: ActivatedRoute, injector: Injector): Signal<RouteView> {
  const snapshot = member(stub, 'snapshot');
  const follow = <T>(first: T[], ...sources: (Observable<T> | undefined)[]): Signal<T[]> =>
    followSubjects(injector, first, sources);
  const params = follow<ParamSource>(
    [member(snapshot, 'paramMap'), member(snapshot, 'params')],
    member(stub, 'paramMap'),
    member(stub, 'params'),
  );
  const query = follow<ParamSource>(
    [member(snapshot, 'queryParamMap'), member(snapshot, 'queryParams')],
    member(stub, 'queryParamMap'),
    member(stub, 'queryParams'),
  );
  const fragment = follow([member(snapshot, 'fragment')], member(stub, 'fragment'));
  const data = follow([member(snapshot, 'data')], member(stub, 'data'));
  const title = follow([member(snapshot, 'title')], member(stub, 'title'));
  const parentStub = member(stub, 'parent');
  const parent = parentStub && parentStub !== stub ? followStub(parentStub, injector) : undefined;

  return computed(() => ({
    routeConfig: member(snapshot, 'routeConfig') ?? null,
    url: [],
    params: overlay([parent?.().params, ...params().map(toParams)]),
    queryParams: overlay(query().map(toParams)),
    fragment: fragment().at(-1) ?? null,
    data: overlay(data()),
    // The real class makes a `title` of its own, which says nothing.
    title: title()
      .filter((one) => one !== undefined)
      .at(-1),
    paramMap: params().filter(isMap).at(-1),
    queryParamMap: query().filter(isMap).at(-1),
  }));
}

/** What a stub says of one thing. It may fill in only its snapshot or one subject, so all count until one emits anew. */
function followSubjects<T>(injector: Injector, first: T[], sources: (Observable<T> | undefined)[]): Signal<T[]> {
  const said = signal(first);
  let isReplaying = true;
  for (const source of sources) {
    if (typeof source?.subscribe !== 'function') continue;
    listen(injector, source, (next) => untracked(() => said.update((all) => (isReplaying ? [...all, next] : [next]))));
  }
  isReplaying = false;
  return said;
}

function overlay(records: (Params | undefined)[]): Params {
  return Object.assign({}, ...records) as Params;
}

/** A member of a stub. One that is made from the real class has getters that throw. */
function member<Stub extends object, Name extends keyof Stub>(
  stub: Stub | undefined,
  name: Name,
): Stub[Name] | undefined {
  return attempt((key) => stub?.[key], name);
}
