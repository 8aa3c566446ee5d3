import type { UrlTree } from '@angular/router';
import { isSameUrl } from '../query/change';

/** The URLs that redirects have stopped in one navigation. To add a retained key back to one may loop. */
export class StoppedUrls {
  /** For each redirect, the URL that was asked for and the one that a `redirectTo` made of it. */
  readonly #stops: UrlTree[][] = [];

  /** Notes that a guard, a resolver or a fallback has redirected. */
  add(urls: readonly UrlTree[]): void {
    this.#stops.push([...urls]);
  }

  /**
   * Whether a URL was just stopped, or has been twice. Once is no proof: a guard may send `/dash` to `/renew`, and
   * accept it on the way back.
   */
  wouldLoopAt(url: UrlTree): boolean {
    if (this.#stops.length === 0) return false;
    const stops = this.#stops.filter((urls) => urls.some((stopped) => isSameUrl(stopped, url)));
    return stops.length > 1 || stops[0] === this.#stops.at(-1);
  }
}
