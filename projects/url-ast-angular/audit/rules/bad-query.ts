import type { Analysis } from '../../analysis/analyse';
import { sourcesOf } from '../../analysis/links/link';
import type { Finding } from '../finding';

/** Literal query values that the page's template refuses. The page then shows its default, and says nothing. */
export function badQueries({ links }: Analysis): Finding[] {
  const bad = links.flatMap(({ verdict, ...link }) =>
    verdict.kind === 'served' && verdict.badQuery ? { ...link, verdict } : [],
  );
  const badNodes = new Set(bad.map(({ node }) => node));
  return bad
    .filter((link) => !sourcesOf(link).some((source) => badNodes.has(source)))
    .map(({ site, verdict: { url = null, badQuery }, notFollowed }) => ({
      rule: 'bad-query',
      site,
      url,
      message: `${url ?? 'The page'} ignores a query value. ${badQuery}`,
      isHarmless: notFollowed !== undefined,
    }));
}
