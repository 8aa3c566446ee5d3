import type { Site } from '../site';
import { targetsOf } from '../targets/targets';
import { linksAmong, LinkValue } from '../values/router-values';
import { mapOptions, Unknown, type Value } from '../values/value';

/** A place in the source that leads somewhere. */
export interface Link {
  readonly site: Site;
  /** Its call, its pipe or its element. */
  readonly node: object;
  readonly isInTemplate: boolean;
  /** What its own call gives, and what other calls gave that it passes on, such as a tree that it navigates to. */
  readonly values: readonly LinkValue[];
  /** Each option is a `Target`, an `Unknown`, or `undefined` where the link is switched off. */
  readonly targets: Value;
  /** The inputs that its element sets beside a `routerLink` that is sure to be a `UrlTree`. */
  readonly inputsBesideTree?: readonly string[];
  /** Why the router never follows it, if it does not. It completes "The router does not follow it, as…". */
  readonly notFollowed?: string | undefined;
}

/** The link of a call that gave a value, if that call made one. */
export function linkMadeBy(place: Pick<Link, 'site' | 'node' | 'isInTemplate'>, value: Value): Link | undefined {
  const own = linksAmong(value).filter(({ origin }) => origin === place.node);
  if (own.length === 0) return undefined;
  const targets = mapOptions(value, (option) =>
    option instanceof LinkValue ? targetsOf(option.address) : new Unknown(),
  );
  return { ...place, values: [...own, ...own.flatMap(passedOnBy)], targets };
}

/** The links that one is made of, as `navigateByUrl(createUrlTree(toCommands(…)))` is of two. */
export function passedOnBy({ address }: LinkValue): LinkValue[] {
  if (address.kind === 'typed') return [];
  const given = linksAmong(address.kind === 'url' ? address.url : address.commands);
  return [...given, ...given.flatMap(passedOnBy)];
}

/** The nodes of the other links that one passes on, such as the call that made its tree. */
export function sourcesOf({ node, values }: Link): object[] {
  return values.flatMap(({ origin }) => (origin && origin !== node ? origin : []));
}
