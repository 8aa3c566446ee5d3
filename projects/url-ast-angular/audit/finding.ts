import type { Site } from '../analysis/site';

/** How grave each rule's findings are. An error is certain, and fails the audit. */
export const SEVERITIES = {
  'dead-link': 'error',
  'link-inputs': 'error',
  'bad-query': 'error',
  'plain-href': 'warning',
  'unknown-param': 'warning',
  'unreachable-route': 'warning',
  'untranslated-link': 'warning',
  'loose-templates': 'warning',
} as const;

/** Something that a rule found. */
export interface Finding {
  readonly rule: keyof typeof SEVERITIES;
  readonly site: Site;
  /** The link's URL, or the route's path. `null` where it is about neither. */
  readonly url: string | null;
  readonly message: string;
  /** Makes it a warning whatever its rule, since the visitor may well get the right page. */
  readonly isHarmless?: boolean;
}

/** Spells a site for a message, as `src/app/app.routes.ts:12`. */
export type SpellSite = (site: Site) => string;
