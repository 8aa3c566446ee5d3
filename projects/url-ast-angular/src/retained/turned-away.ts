import { UrlTree, type Params } from '@angular/router';
import { ownValue } from '../core';

/** What ended an attempt to reach a URL. */
export type Setback =
  /** A guard sent it elsewhere. */
  | 'redirected'
  /** Another navigation began while a guard waited. That may be the guard's own, or the user's second click. */
  | 'cutOffInGuard'
  /** Anything else. That is often no loop: each of many failed requests may send the user to the login. */
  | 'other';

/** How many setbacks of a kind show that the app turns a URL away. Within one navigation, one redirect does. */
const PROOF: Record<Setback, number> = { redirected: 50, cutOffInGuard: 4, other: 50 };

/** A guard may make up a new URL each time, as with a `returnUrl`. Past so many, no key is added at all. */
const MOST_URLS = 20;

/** The URLs that the app has turned away since a navigation last arrived. To add a retained key back to one would loop. */
export class TurnedAway {
  private readonly redirected = new Set<string>();
  private readonly proven = new Set<string>();
  private readonly counts = new Map<string, number>();
  /** All the keys of each target that had to go without some. One that was left out gets its turn in the next try. */
  private readonly offers = new Map<string, Params>();

  /** Counts a setback of one navigation, which may have had a second URL after a `redirectTo`. */
  note(setback: Setback, trees: readonly UrlTree[]): void {
    for (const url of new Set(trees.map((tree) => textOf(tree)))) {
      const count = (this.counts.get(setback + url) ?? 0) + 1;
      this.counts.set(setback + url, count);
      if (setback === 'redirected') this.redirected.add(url);
      if (count >= PROOF[setback]) this.proven.add(url);
    }
  }

  /** The guards have had their last word. They may have another for the next navigation, as after a login. */
  forgiveRedirects(): void {
    this.redirected.clear();
  }

  /** A guard that says no, and leaves the user on a page, did not start the navigations that cut it off. */
  forgiveCutOffs(): void {
    for (const key of this.counts.keys()) if (key.startsWith('cutOffInGuard')) this.counts.delete(key);
  }

  /** The keys to add to a target: all that are offered, or else all but one, or else none. */
  choose(target: UrlTree, offered: Params): Params {
    const urls = new Set([...this.redirected, ...this.proven]);
    if (urls.size === 0) return offered;
    if (urls.size > MOST_URLS) return {};
    const all = { ...this.offers.get(textOf(target)), ...offered };
    const choices = [all, ...Object.keys(all).map((key) => without(all, key))];
    const chosen = choices.find((keys) => !urls.has(textOf(target, keys))) ?? {};
    if (chosen !== all) this.offers.set(textOf(target), all);
    return chosen;
  }
}

function without(params: Params, omitted: string): Params {
  return Object.fromEntries(Object.entries<unknown>(params).filter(([key]) => key !== omitted));
}

/** A URL as text, whatever the order of its keys. */
function textOf({ root, queryParams, fragment }: UrlTree, added: Params = {}): string {
  const keys = [...new Set([...Object.keys(queryParams), ...Object.keys(added)])].sort();
  const query = keys.map((key) => [key, String(ownValue<unknown>(added, key) ?? queryParams[key])]);
  return JSON.stringify([String(new UrlTree(root)), query, fragment]);
}
