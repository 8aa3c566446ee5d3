import type { Analysis, JudgedLink } from '../../analysis/analyse';
import { once } from '../../analysis/collections';
import type { Dead } from '../../analysis/links/verdict';
import { isWildcard, pathOf, type AppRoute } from '../../analysis/routes/route';
import type { Finding } from '../finding';
import { nearestRouteFinder } from './nearest-route';

type DeadLink = JudgedLink & { readonly verdict: Dead };

/** Links and redirects that no route serves. Each fault is reported once, where it can be mended. */
export function deadLinks({ links, routes }: Analysis): Finding[] {
  const dead = links.filter((link): link is DeadLink => link.verdict.kind === 'dead');
  const deadNodes = new Set(dead.map(({ node }) => node));
  const passesOnDeadLink = ({ node, values }: DeadLink): boolean =>
    values.some(({ origin }) => origin && origin !== node && deadNodes.has(origin));
  // Two dead redirects may each be tried on the other's way, and then both are causes.
  const deadRedirects = redirectsOf(dead);
  const causes = redirectsOf(dead.filter((link) => !meetsAnother(link, deadRedirects)));

  const nearestTo = once(() => nearestRouteFinder(routes));
  return dead
    .filter((link) => !passesOnDeadLink(link) && !meetsAnother(link, causes))
    .map(({ site, verdict }) => ({
      rule: 'dead-link',
      site,
      url: verdict.url,
      message: messageFor(verdict, nearestTo),
    }));
}

/** A link that reaches `**` is dead whatever that redirects to. */
function redirectsOf(links: readonly DeadLink[]): Set<AppRoute> {
  return new Set(links.flatMap(({ mounts = [] }) => mounts).filter((route) => !isWildcard(route)));
}

function meetsAnother({ verdict, mounts }: DeadLink, redirects: ReadonlySet<AppRoute>): boolean {
  return [...verdict.redirects].some((route) => redirects.has(route) && !mounts?.includes(route));
}

function messageFor(verdict: Dead, nearestTo: () => (url: string) => string | undefined): string {
  const { url, refusal, reachesWildcard, isSecondRedirect } = verdict;
  if (refusal) return `${url} is refused by the route ${pathOf(refusal.route)}. ${refusal.message}`;
  if (isSecondRedirect) {
    return `${url} is a redirect of the same table, which the router does not follow from a relative one. Start this one with a slash.`;
  }
  const cause = reachesWildcard ? `${url} reaches only "**".` : `${url} reaches no route.`;
  if (url.includes('%2F')) return `${cause} Only the first command is split at its slashes.`;
  if (/[?#]/.test(url)) return `${cause} Commands escape "?" and "#": use queryParams and fragment.`;
  const nearest = nearestTo()(url);
  return nearest === undefined ? cause : `${cause} The nearest route is ${nearest}.`;
}
