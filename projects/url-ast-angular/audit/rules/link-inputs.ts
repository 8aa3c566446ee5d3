import type { Analysis } from '../../analysis/analyse';
import type { Finding } from '../finding';

/** Inputs beside a `routerLink` that is a `UrlTree`. */
export function linkInputs({ links }: Analysis): Finding[] {
  return links.flatMap(({ site, verdict, inputsBesideTree = [] }) => {
    if (inputsBesideTree.length === 0) return [];
    const message =
      `Beside a UrlTree, routerLink ignores ${inputsBesideTree.join(' and ')} in production, and throws in development. ` +
      'Put it into the tree, or give the link commands.';
    return { rule: 'link-inputs', site, url: verdict.url ?? null, message };
  });
}
