import type { Analysis, JudgedLink } from '../../analysis/analyse';
import { once } from '../../analysis/collections';
import { sourcesOf } from '../../analysis/links/link';
import type { Dead } from '../../analysis/links/verdict';
import { isWildcard, pathOf, type AppRoute } from '../../analysis/routes/route';
import type { Finding } from '../finding';
import { nearestRouteFinder } from './nearest-route';

type DeadLink = JudgedLink & { readonly verdict: Dead };

/** Links and redirects that no route serves. Each fault is reported once, where it can be mended. */
export function deadLinks({ links, routes }: Analysis): Finding[] {
  const dead = links.filter((link): link is DeadLink => link.verdict.kind === 'dead');
  const deadNodes = new Set(dead.map(({ node }) => node));
  const passesOnDeadLink = (link: DeadLink): boolean => sourcesOf(link).some((source) => deadNodes.has(source));
  // Two dead redirects may each be tried on the other's way, and then both are causes.
  const deadRedirects = redirectsOf(dead);
  const causes = redirectsOf(dead.filter((link) => !meetsAnother(link, deadRedirects)));

  const nearestTo = once(() => nearestRouteFinder(routes));
  const ofDead = dead
    .filter((link) => !passesOnDeadLink(link) && !meetsAnother(link, causes))
    .map(({ site, verdict, notFollowed }): Finding => {
      const note = notFollowed ? ` But the router does not follow it, as ${notFollowed}.` : '';
      const message = messageFor(verdict, nearestTo) + note;
      return { rule: 'dead-link', site, url: verdict.url, message, isHarmless: notFollowed !== undefined };
    });
  return [...ofDead, ...links.flatMap(tidiedLink)];
}

function tidiedLink({ site, verdict }: JudgedLink): Finding[] {
  if (verdict.kind !== 'served' || !verdict.tidiedTo) return [];
  const { url = null, tidiedTo } = verdict;
  const message = `${url} works only because it is tidied, which takes a redirect. Link to ${tidiedTo}.`;
  return [{ rule: 'dead-link', site, url, message, isHarmless: true }];
}

/** A link that reaches `**` is dead whatever that redirects to. */
function redirectsOf(links: readonly DeadLink[]): Set<AppRoute> {
  return new Set(links.flatMap(({ mounts = [] }) => mounts).filter((route) => !isWildcard(route)));
}

function meetsAnother({ verdict, mounts }: DeadLink, redirects: ReadonlySet<AppRoute>): boolean {
  return [...verdict.redirects].some((route) => redirects.has(route) && !mounts?.includes(route));
}

/** Why no route serves a URL, and which was most likely meant. */
export function messageFor(verdict: Dead, nearestTo: () => (url: string) => string | undefined): string {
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
