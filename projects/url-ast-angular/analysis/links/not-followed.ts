import type TS from 'typescript';
import { addTo } from '../collections';
import { ts } from '../compilers';
import { calleeNameOf, containerOf, someNode } from '../source/syntax';
import { sourcesOf, type Link } from './link';

/** Whether a call makes a tree in a function that opens a window, which the server may serve. */
export function mayOpenWindow(call: TS.CallExpression): boolean {
  const opens = (node: TS.Node): boolean =>
    ts.isCallExpression(node) && /\bwindow\??\.open$/i.test(node.expression.getText());
  const container = containerOf(call);
  return !calleeNameOf(call)?.startsWith('navigate') && ts.isFunctionLike(container) && someNode(container, opens);
}

/** Marks each tree that is given only to links which the router does not follow. */
export function withUnfollowedTrees(links: readonly Link[]): Link[] {
  const users = new Map<object, Link[]>();
  for (const link of links) for (const source of sourcesOf(link)) addTo(users, source, link);
  return links.map((link) => {
    const reasons = users.get(link.node)?.map(({ notFollowed }) => notFollowed);
    return reasons?.every(Boolean) ? { ...link, notFollowed: reasons[0] } : link;
  });
}
