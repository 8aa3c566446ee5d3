import type { Analysis } from '../../analysis/analyse';
import type { Finding, SpellSite } from '../finding';

/** Typed links in templates that the compiler does not check. One setting mends all, so there is one finding. */
export function looseTemplates({ links, tsconfig }: Analysis, spell: SpellSite): Finding[] {
  const typed = links.filter(
    ({ isInTemplate, values }) => isInTemplate && values.some(({ address }) => address.kind === 'typed'),
  );
  const [first] = typed;
  if (!first || tsconfig.hasStrictTemplates) return [];
  const which = typed.length === 1 ? 'this typed link' : `this typed link and ${typed.length - 1} more`;
  const config = spell({ file: tsconfig.path, line: 1 }).replace(/:1$/, '');
  const message = `Nothing checks the values of ${which}. Turn on strictTemplates in ${config}.`;
  return [{ rule: 'loose-templates', site: first.site, url: first.verdict.url ?? null, message }];
}
