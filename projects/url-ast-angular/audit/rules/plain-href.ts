import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Analysis } from '../../analysis/analyse';
import { once } from '../../analysis/collections';
import { attempt, decode } from '../../analysis/core';
import { targetOfUrl } from '../../analysis/targets/of-url';
import type { Finding } from '../finding';
import { messageFor } from './dead-link';
import { nearestRouteFinder } from './nearest-route';

/** Angular takes these off the address that it starts with. */
const STRIPPED_END = /\/(index\.html)?$/;

/** Plain anchors to a path that no route serves. The server may, so they are not certain. */
export function plainHrefs({ components, judge, routes, app }: Analysis): Finding[] {
  const nearestTo = once(() => nearestRouteFinder(routes));
  const isAsset = (path: string): boolean =>
    [app.sourceRoot, join(app.sourceRoot, '../public')].some((folder) =>
      attempt(statSync, join(folder, decode(path)))?.isFile(),
    );

  return components.templates
    .flatMap(({ plainAnchors }) => plainAnchors)
    .flatMap(({ href, site }) => {
      const path = href.replace(/[?#].*/s, '');
      if (!/^\/(?!\/)/.test(path) || isAsset(path)) return [];
      const verdict = judge.ofLink(targetOfUrl(path.replace(STRIPPED_END, '') || '/'));
      if (verdict.kind !== 'dead') return [];
      const message = `${messageFor(verdict, nearestTo)} If the server serves it, name it with --ignore.`;
      return { rule: 'plain-href', site, url: verdict.url, message };
    });
}
