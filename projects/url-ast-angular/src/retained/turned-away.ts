import { UrlTree, type Params } from '@angular/router';

/** What ended an attempt to reach a URL. */
export type Setback =
  /** A guard sent it elsewhere. */
  | 'redirected'
  /** Another navigation began while a guard waited. That may be the guard's own, or the user's second click. */
  | 'cutOffInGuard'
  /** The same at any other time. Each of many failed requests may do that, as it sends the user to the login. */
  | 'cutOff';

/** How many setbacks of a kind show that the app turns a URL away. */
const PROOF: Record<Setback, number> = { redirected: 1, cutOffInGuard: 4, cutOff: 50 };

/** A guard may make up a new URL each time, as with a `returnUrl`. Past so many, no key is added at all. */
const MOST_URLS = 20;

/** The URLs that the app has turned away since it last showed a page. To add a retained key back to one would loop. */
export class TurnedAway {
  private readonly urls = new Set<string>();
  private readonly counts = new Map<string, number>();
  /** The keys that each target has been offered. One that was left out for a try gets its turn in the next. */
  private readonly offers = new Map<string, Params>();

  /** Counts a setback of one navigation, which may have had a second URL after a `redirectTo`. */
  note(setback: Setback, trees: readonly UrlTree[]): void {
    for (const url of new Set(trees.map((tree) => textOf(tree)))) {
      const count = (this.counts.get(setback + url) ?? 0) + 1;
      this.counts.set(setback + url, count);
      if (count >= PROOF[setback]) this.urls.add(url);
    }
  }

  /** The keys to add to a target: all that are offered, or else all but one, or else none. */
  choose(target: UrlTree, offered: Params): Params {
    if (this.counts.size === 0) return offered;
    if (this.urls.size > MOST_URLS) return {};
    const all = { ...this.offers.get(textOf(target)), ...offered };
    this.offers.set(textOf(target), all);
    const choices = [all, ...Object.keys(all).map((key) => without(all, key))];
    return choices.find((keys) => !this.urls.has(textOf(target, keys))) ?? {};
  }
}

function without(params: Params, omitted: string): Params {
  return Object.fromEntries(Object.entries<unknown>(params).filter(([key]) => key !== omitted));
}

/** A URL as text, whatever the order of its keys. */
function textOf({ root, queryParams, fragment }: UrlTree, added: Params = {}): string {
  const entries = Object.entries<unknown>({ ...queryParams, ...added }).sort(([a], [b]) => a.localeCompare(b));
  return String(new UrlTree(root, Object.fromEntries(entries), fragment));
}
