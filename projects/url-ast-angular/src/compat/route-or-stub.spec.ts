import { Injector, runInInjectionContext } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  ActivatedRoute,
  ActivatedRouteSnapshot,
  convertToParamMap,
  NavigationEnd,
  provideRouter,
  Router,
} from '@angular/router';
import { BehaviorSubject, map, of, ReplaySubject, Subject } from 'rxjs';
import {
  fragment,
  getTypedParams,
  params,
  queryParams,
  routeData,
  routeParam,
  routeQueryParam,
  title,
  typedParams,
  typedUrl,
  url,
} from 'url-ast-angular';
import { z } from 'zod';
import { readEach } from '../fixtures/app';

const FIRST = { params: { id: '1' }, queryParams: { q: 'a', t: ['x', 'y'] }, data: { user: 'Ann' }, fragment: 'top' };
const NEXT = { params: { id: '2' }, queryParams: { q: 'b' }, data: { user: 'Bo' }, fragment: null };

const mapValues = (object, change) => Object.fromEntries(Object.entries(object).map(([k, v]) => [k, change(v)]));
const withMaps = ({ params, queryParams, ...rest }, toMap = convertToParamMap) => ({
  ...rest,
  paramMap: toMap(params),
  queryParamMap: toMap(queryParams),
});
const replaying = (value) => {
  const subject = new ReplaySubject(1);
  subject.next(value);
  return subject;
};

function withStub(stub, setup, providers = []) {
  TestBed.configureTestingModule({ providers: [providers, { provide: ActivatedRoute, useValue: stub }] });
  return TestBed.runInInjectionContext(setup);
}

const everySignal = () => ({
  id: routeParam('id'),
  q: routeQueryParam('q'),
  user: routeData('user'),
  params: params(),
  queryParams: queryParams(),
  data: routeData(),
  fragment: fragment(),
});
const valuesOf = (state) => ({ ...state, id: state.params.id, q: state.queryParams.q, user: state.data.user });

describe.each([
  ['no router', () => []],
  ['a mocked Router', () => [{ provide: Router, useValue: { navigate: jest.fn() } }]],
  ['a real router', () => [provideRouter([])]],
])('a stubbed ActivatedRoute, beside %s', (_, providers) => {
  it.each([
    ['replaying subjects', () => mapValues(FIRST, replaying), (subjects) => subjects],
    [
      'subjects and a snapshot',
      () => mapValues(FIRST, (value) => new BehaviorSubject(value)),
      (subjects) => ({ ...subjects, snapshot: FIRST }),
    ],
    [
      'a snapshot, and subjects with no replay',
      () => mapValues(FIRST, () => new Subject()),
      (subjects) => ({ ...subjects, snapshot: FIRST }),
    ],
    [
      'maps alone',
      () => mapValues(FIRST, () => new Subject()),
      (subjects) => ({ ...withMaps(subjects, (one) => one.pipe(map(convertToParamMap))), snapshot: withMaps(FIRST) }),
    ],
    [
      'the real class, with assigned subjects',
      () => mapValues(FIRST, replaying),
      (subjects) => Object.assign(new ActivatedRoute(), subjects),
    ],
    [
      'the real classes, with an assigned snapshot',
      () => mapValues(FIRST, () => new Subject()),
      (subjects) =>
        Object.assign(new ActivatedRoute(), subjects, { snapshot: Object.assign(new ActivatedRouteSnapshot(), FIRST) }),
    ],
  ])('is read and followed when it has %s', (_, makeSubjects, makeStub) => {
    const subjects = makeSubjects();
    const signals = withStub(makeStub(subjects), everySignal, providers());
    expect(readEach(signals)).toEqual(valuesOf(FIRST));
    for (const [name, value] of Object.entries(NEXT)) subjects[name].next(value);
    expect(readEach(signals)).toEqual(valuesOf(NEXT));
  });

  it.each([
    ['a snapshot alone', () => ({ snapshot: FIRST })],
    ['a snapshot of maps', () => ({ snapshot: withMaps(FIRST) })],
    ['observables that complete', () => mapValues(FIRST, of)],
    ['a hand-made subscribe', () => mapValues(FIRST, (value) => ({ subscribe: (next) => void next(value) }))],
  ])('is read when it has %s', (_, makeStub) => {
    expect(readEach(withStub(makeStub(), everySignal, providers()))).toEqual(valuesOf(FIRST));
  });

  it('is empty when it has nothing', () => {
    const setup = () => ({ params: params(), query: queryParams(), data: routeData(), fragment: fragment() });
    expect(readEach(withStub({}, setup, providers()))).toEqual({ params: {}, query: {}, data: {}, fragment: null });
  });

  it('keeps a written fragment', () => {
    const signal = withStub({ snapshot: FIRST }, fragment, providers());
    signal.update((text) => `${text}-2`);
    expect(signal()).toBe('top-2');
  });
});

describe('a stub', () => {
  it.each([
    ['an object with get alone', (values) => ({ get: (name) => values[name] ?? null })],
    ['a Map', (values) => new Map(Object.entries(values))],
  ])('may have %s for a ParamMap', (_, toMap) => {
    const setup = () => ({ id: routeParam('id'), q: routeQueryParam('q'), other: routeParam('other', 'none') });
    const signals = withStub({ snapshot: withMaps(FIRST, toMap) }, setup);
    expect(readEach(signals)).toEqual({ id: '1', q: 'a', other: 'none' });
  });

  it('may hold values that are no text', () => {
    const list = typedUrl('list/:id.int?page.int=1&on.boolean&n.array&q=none');
    const stub = { params: of({ id: 7 }), queryParams: of({ page: 2, on: false, n: [1, 2], q: null }) };
    const signals = withStub(stub, () => ({
      page: routeQueryParam('page'),
      q: routeQueryParam('q', 'none'),
      id: routeParam(list, 'id'),
      typed: queryParams(list),
    }));
    expect(readEach(signals)).toEqual({
      page: 2,
      q: 'none',
      id: 7,
      typed: { page: 2, on: false, n: ['1', '2'], q: 'none' },
    });
  });

  it("gives its parent's values too", () => {
    const parent = { params: new BehaviorSubject({ team: 'a', id: '0' }) };
    const values = withStub({ parent, snapshot: FIRST }, params);
    parent.params.next({ team: 'b', id: '0' });
    expect(values()).toEqual({ team: 'b', id: '1' });
  });

  it('throws over a missing key as a real route does', () => {
    expect(() => withStub({ snapshot: FIRST }, () => routeParam('other'))).toThrow('"other" is not in route');
  });

  it('feeds a schema, which recovers', () => {
    const query = new BehaviorSubject({ page: 'x' });
    const ref = withStub({ queryParams: query }, () => queryParams({ schema: z.object({ page: z.coerce.number() }) }));
    expect(ref.isValid()).toBe(false);
    query.next({ page: '2' });
    expect(ref.value()).toEqual({ page: 2 });
  });

  it('feeds the operators from paramMap and from params', () => {
    const subject = new BehaviorSubject({ id: '1' });
    const stub = { params: subject, paramMap: subject.pipe(map(convertToParamMap)) };
    const seen = { fromMap: [], fromParams: [], asMap: [] };
    withStub(stub, () => {
      stub.paramMap.pipe(getTypedParams()).subscribe(({ id }) => seen.fromMap.push(id));
      stub.params.pipe(getTypedParams()).subscribe(({ id }) => seen.fromParams.push(id));
      stub.paramMap.pipe(typedParams()).subscribe((values) => seen.asMap.push(values.get('id')));
    });
    subject.next({ id: '2' });
    expect(seen).toEqual({ fromMap: ['1', '2'], fromParams: ['1', '2'], asMap: ['1', '2'] });
  });

  it.each([
    ['an object', () => ({ title: of('Lamps') })],
    ['the real class', () => Object.assign(new ActivatedRoute(), { snapshot: { title: 'Lamps' } })],
  ])('gives its title as %s', (_, makeStub) => {
    expect(withStub(makeStub(), title)()).toBe('Lamps');
  });

  it('is let go when the owner is destroyed', () => {
    const subject = new BehaviorSubject({ id: '1' });
    const owner = Injector.create({ providers: [{ provide: ActivatedRoute, useValue: { params: subject } }] });
    runInInjectionContext(owner, params);
    expect(subject.observed).toBe(true);
    owner.destroy();
    expect(subject.observed).toBe(false);
  });
});

describe('a mocked Router', () => {
  it('hears of a written fragment', () => {
    const navigate = jest.fn();
    const providers = [{ provide: Router, useValue: { navigate } }];
    withStub({}, () => fragment({ replaceUrl: false }), providers).set('end');
    expect(navigate).toHaveBeenCalledWith([], expect.objectContaining({ fragment: 'end', replaceUrl: false }));
  });

  it('needs only url and events for url()', () => {
    const router = { url: '/a', events: new Subject() };
    TestBed.configureTestingModule({ providers: [{ provide: Router, useValue: router }] });
    const signals = TestBed.runInInjectionContext(() => ({ url: url(), absolute: url({ absolute: true }) }));
    expect(readEach(signals)).toEqual({ url: '/a', absolute: `${location.origin}/a` });
    router.url = '/b?c=1';
    router.events.next(new NavigationEnd(1, '/b?c=1', '/b?c=1'));
    expect(readEach(signals)).toEqual({ url: '/b?c=1', absolute: `${location.origin}/b?c=1` });
  });

  it('may be the real one with a spy on its url', () => {
    const setup = () => {
      jest.spyOn(TestBed.inject(Router), 'url', 'get').mockReturnValue('/a');
      return url();
    };
    expect(withStub({}, setup, [provideRouter([])])()).toBe('/a');
  });
});
