import type { Analysis, JudgedLink } from '../../analysis/analyse';
import { once } from '../../analysis/collections';
import type { Dead } from '../../analysis/links/verdict';
import { pathOf } from '../../analysis/routes/route';
import type { Finding } from '../finding';
import { nearestRouteFinder } from './nearest-route';

/** Links and redirects that no route serves. Each fault is reported once, where it can be mended. */
export function deadLinks({ links, routes }: Analysis): Finding[] {
  const dead = links.filter((link): link is JudgedLink & { verdict: Dead } => link.verdict.kind === 'dead');
  const deadNodes = new Set(dead.map(({ node }) => node));
  const deadRedirects = new Set(dead.flatMap(({ mounts = [] }) => mounts));
  const nearestTo = once(() => nearestRouteFinder(routes));
  return dead
    .filter(({ node, values, mounts, verdict }) => {
      const passesOnDeadLink = values.some(({ origin }) => origin && origin !== node && deadNodes.has(origin));
      const meetsDeadRedirect = [...verdict.redirects].some(
        (route) => deadRedirects.has(route) && !mounts?.includes(route) && route.path.steps[0]?.word !== '**',
      );
      return !passesOnDeadLink && !meetsDeadRedirect;
    })
    .map(({ site, verdict }) => ({
      rule: 'dead-link',
      site,
      url: verdict.url,
      message: messageFor(verdict, nearestTo),
    }));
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
