import type { Analysis } from '../../analysis/analyse';
import type { Finding, SpellSite } from '../finding';

/** Literal links to a path that is translated. They work in the source's language only. */
export function untranslatedLinks({ links }: Analysis, spell: SpellSite): Finding[] {
  return links.flatMap(({ site, verdict }) => {
    if (verdict.kind !== 'served' || !verdict.translatedRoute) return [];
    const { url = null, translatedRoute } = verdict;
    const message = `${url} is a literal, but the path of its route at ${spell(translatedRoute.site)} comes from $localize.`;
    return { rule: 'untranslated-link', site, url, message };
  });
}
