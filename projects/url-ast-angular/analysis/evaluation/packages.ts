import type TS from 'typescript';
import { ts } from '../compilers';
import { classAround, containerOf } from '../source/syntax';
import { callValue } from '../values/methods';
import { knownText, memberOf, textOf, truthOf } from '../values/operators';
import { InjectedRoute, LinkValue, Packaged, RouterValue } from '../values/router-values';
import { asOneSegment, hasHole, hole } from '../values/text';
import { LIBRARY_FUNCTIONS } from '../values/typed-urls';
import { Callable, either, List, listOf, mapOptions, Shape, Thing, Unknown, type Value } from '../values/value';

type Behaviour = (args: readonly Value[], origin: object) => Value;

/** A class of the app as a value, which can be injected. */
export abstract class Injectable extends Thing {
  /** What injecting it gives. */
  abstract inject(): Value;
}

const ROUTER = new RouterValue();
const FROM_OUTSIDE = 'it comes from an input';
const KEEP_THE_VALUE =
  /^(tap|filter|first|take\w*|skip\w*|distinct\w*|debounce\w*|throttle\w*|delay|share\w*|finalize)$/;

const first: Behaviour = ([value]) => value;
const signalOf = (value: Value): Value => new Callable(() => value);
const mapping: Behaviour = ([project], origin) => new Callable(([value]) => callValue(project, [value], origin));

const OF_ANGULAR: Readonly<Record<string, Behaviour>> = {
  computed: first,
  signal: ([value]) => signalOf(value),
  toSignal: ([stream, options]) => signalOf(either([stream, memberOf(options, 'initialValue')])),
  forwardRef: ([read], origin) => callValue(read, [], origin),
  makeEnvironmentProviders: first,
  createUrlTreeFromSnapshot: ([route, commands, query], origin) =>
    new LinkValue({ kind: 'commands', commands, relativeTo: route ?? new Unknown(), query }, true, origin),
  input: () => new Unknown(FROM_OUTSIDE),
  'input.required': () => new Unknown(FROM_OUTSIDE),
  model: () => new Unknown(FROM_OUTSIDE),
  takeUntilDestroyed: () => new Callable(first),
};

const OF_RXJS: Readonly<Record<string, Behaviour>> = {
  of: (values) => either(values),
  firstValueFrom: first,
  combineLatest: ([streams]) => (streams instanceof List || streams instanceof Shape ? streams : new Unknown()),
  map: mapping,
  switchMap: mapping,
  mergeMap: mapping,
  concatMap: mapping,
};

const OF_JAVASCRIPT: Readonly<Record<string, Behaviour>> = {
  String: ([value]) => mapOptions(value, textOf),
  Boolean: ([value]) => truthOf(value) ?? new Unknown(),
  Number: ([value]) => (typeof value === 'number' ? value : hole(undefined, 'number')),
  parseInt: () => hole(undefined, 'number'),
  encodeURI: ([value]) => mapOptions(value, textOf),
  encodeURIComponent: ([value]) => mapOptions(value, (option) => encoded(textOf(option))),
  'Object.freeze': first,
  'Promise.resolve': first,
  'Object.keys': ([value]) => listMembers(value, (name) => name),
  'Object.values': ([value]) => listMembers(value, (name) => memberOf(value, name)),
  'Object.entries': ([value]) => listMembers(value, (name) => listOf([name, memberOf(value, name)])),
};

/** An export of a package, or with no package a global. */
export class PackageValue extends Packaged {
  override member(name: string): Value {
    if (this.args) return name === 'providers' ? this : new Unknown(this.reason, name);
    return new PackageValue(this.from, this.path ? `${this.path}.${name}` : name);
  }

  override call(args: readonly Value[], origin: object): Value {
    if (this.args) return new Unknown(this.reason);
    if (this.isAngulars('inject')) return injected(args, origin as TS.Node);
    const behaviour = this.behaviour();
    return behaviour ? behaviour(args, origin) : new PackageValue(this.from, this.path, args, origin);
  }

  private behaviour(): Behaviour | undefined {
    const { from, path } = this;
    const own = (table: Readonly<Record<string, Behaviour>>): Behaviour | undefined =>
      Object.hasOwn(table, path) ? table[path] : undefined;
    if (from === '') return own(OF_JAVASCRIPT);
    if (from.startsWith('@angular/')) return own(OF_ANGULAR);
    if (from.startsWith('url-ast-angular')) return own(LIBRARY_FUNCTIONS);
    if (!/^rxjs(\/|$)/.test(from)) return undefined;
    return KEEP_THE_VALUE.test(path) ? () => new Callable(first) : own(OF_RXJS);
  }
}

/** What a class gets when it asks for a token. With `isPlain` false, it may be another injector's. */
export function injectionOf(token: Value, at: TS.Node, isPlain: boolean): Value {
  if (token instanceof Injectable) return token.inject();
  if (!(token instanceof Packaged)) return new Unknown();
  if (token.isAngulars('Router')) return ROUTER;
  if (token.isAngulars('Injector', 'EnvironmentInjector')) {
    return new Shape(new Map([['get', () => new Callable(([other]) => injectionOf(other, at, false))]]), true);
  }
  const owner = isPlain && token.isAngulars('ActivatedRoute') ? classAround(at) : undefined;
  return owner ? new InjectedRoute(owner) : new Unknown();
}

/** The value of a name that the app does not declare. */
export function globalNamed(name: string): Value {
  if (name === 'undefined') return undefined;
  const isKnown = Object.keys(OF_JAVASCRIPT).some((path) => path.split('.')[0] === name);
  return isKnown ? new PackageValue('', name) : new Unknown(undefined, name);
}

function injected([token, options]: readonly Value[], call: TS.Node): Value {
  // Another function within a class may run in any injection context, as a guard does.
  const container = 'kind' in call ? containerOf(call) : undefined;
  const isInOwnContext =
    container !== undefined && (ts.isClassLike(container) || ts.isConstructorDeclaration(container));
  return injectionOf(token, call, isInOwnContext && memberOf(options, 'skipSelf') === undefined);
}

function encoded(text: string): string {
  if (hasHole(text)) return text.includes('/') ? hole(undefined, 'word') : asOneSegment(text);
  return encodeURIComponent(knownText(text) ?? '');
}

function listMembers(value: Value, itemFor: (name: string) => Value): Value {
  return value instanceof Shape && !value.isOpen ? listOf([...value.members.keys()].map(itemFor)) : new Unknown();
}
