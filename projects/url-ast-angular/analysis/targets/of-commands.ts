import { isNullish, memberOf, textOf, whenPresent } from '../values/operators';
import { CURRENT_URL, InjectedRoute } from '../values/router-values';
import { asOneSegment, firstHoleName, hole, isIdName, startsWithAnyText, untagged } from '../values/text';
import {
  combine,
  either,
  List,
  listOf,
  mapOptions,
  optionsOf,
  Shape,
  Thing,
  Unknown,
  type Value,
} from '../values/value';
import { ANY_SEGMENTS, NEEDS_NO_ROUTE, Target, type TargetParts } from './target';

/** What the first command says. The router splits only that one at its slashes. */
interface Start {
  readonly isAbsolute: boolean;
  readonly stepsUp: number;
  readonly segments: readonly string[];
}

type Rest = Required<Pick<TargetParts, 'segments' | 'outlets' | 'mayBeMatrix'>>;

const NAME_OF_TEXT = /(slug|name|code|hash|index|number)$/i;

/** Where the router's commands lead. `commands` is one option, and may be a lone command. */
export function targetsOfCommands(commands: Value, relativeTo: Value, query: Value): Value {
  const { items } = commands instanceof List ? commands : listOf([commands]);
  const end = items.findIndex(({ isSure }) => !isSure);
  if (end === 0) return items[0]?.value instanceof Unknown ? items[0].value : new Unknown();
  const known = items.slice(0, end < 0 ? undefined : end).map(({ value }) => whenPresent(value) ?? new Unknown());

  return combine(end < 0 ? known : [...known, ANY_SEGMENTS], (options) => {
    const [first] = options;
    if (options.length === 0 || (options.length === 1 && first === CURRENT_URL)) {
      const start = relativeTo instanceof InjectedRoute ? relativeTo : undefined;
      return new Target({ ...NEEDS_NO_ROUTE.parts, start, query });
    }
    const start = startOf(first);
    if (start instanceof Unknown) return start;
    const rest = restOf(options.slice(first instanceof Shape ? 0 : 1));
    if (rest instanceof Unknown) return rest;

    const parts = { ...rest, segments: [...start.segments, ...rest.segments], query };
    if (start.isAbsolute) return new Target(parts);
    const staysHere = start.stepsUp === 0 && parts.segments.length === 0 && parts.outlets.size === 0;
    // A route that may be null is so only while it is not there yet.
    return mapOptions(either([relativeTo]), (route) => {
      if (isNullish(route)) return new Target(parts);
      if (route instanceof InjectedRoute)
        return new Target({ ...parts, start: route, stepsUp: start.stepsUp, needsNoRoute: staysHere });
      if (staysHere) return new Target({ ...parts, needsNoRoute: true });
      return new Unknown('it is relative to a route that is known only at run time');
    });
  });
}

function startOf(command: Value): Start | Unknown {
  if (command instanceof Shape && !command.isOpen) return { isAbsolute: false, stepsUp: 0, segments: [] };
  const isId = command instanceof Unknown && isIdName(command.name);
  if (command instanceof Thing && !isId) return command instanceof Unknown ? command : new Unknown();
  const text = textOf(command);
  if (startsWithAnyText(text)) return new Unknown(undefined, firstHoleName(text));

  const words = text.split('/');
  const plain = words.map(untagged);
  return {
    isAbsolute: plain[0] === '',
    stepsUp: plain.filter((word) => word === '..').length,
    segments: words.filter(
      (_, index) => !['', '..'].includes(plain[index] ?? '') && !(index === 0 && plain[0] === '.'),
    ),
  };
}

function restOf(commands: readonly Value[]): Rest | Unknown {
  const segments: string[] = [];
  const outlets = new Map<string, readonly string[]>();
  const doubtful: number[] = [];
  for (const command of commands) {
    if (!(command instanceof Shape)) {
      if (mayBeObject(command)) doubtful.push(segments.length);
      segments.push(asOneSegment(command instanceof List ? hole(undefined) : textOf(command)));
    } else if (command.members.has('outlets')) {
      const branches = branchesOf(command.member('outlets'));
      if (!branches) return new Unknown('its outlets are known only at run time');
      for (const [name, branch] of branches) {
        if (name === 'primary') segments.push(...branch);
        else outlets.set(name, branch);
      }
    } else if (command.members.has('segmentPath')) {
      segments.push(asOneSegment(textOf(memberOf(command, 'segmentPath'))));
    }
  }
  return { segments, outlets, mayBeMatrix: doubtful.map((index) => segments.length - 1 - index) };
}

function mayBeObject(command: Value): boolean {
  const name = command instanceof Unknown ? command.name : undefined;
  return command instanceof Thing && !isIdName(name) && !NAME_OF_TEXT.test(name ?? '');
}

/** The segments of each outlet that is not closed. */
function branchesOf(outlets: Value): Map<string, readonly string[]> | undefined {
  if (!(outlets instanceof Shape) || outlets.isOpen) return undefined;
  const branches = new Map<string, readonly string[]>();
  for (const [name, read] of outlets.members) {
    const branch = read();
    if (isNullish(branch)) continue;
    const commands = branch instanceof List ? branch.values : undefined;
    const rest = typeof branch === 'string' ? { segments: branch.split('/') } : commands && restOf(commands);
    if (!rest || rest instanceof Unknown || commands?.some((one) => optionsOf(one).length > 1)) return undefined;
    branches.set(name, rest.segments);
  }
  return branches;
}
