import type TS from 'typescript';
import { ts } from '../../analysis/compilers';
import { pastComments, removeNode } from './comments';
import type { Draft } from './draft';
import type { Style } from './style';

/** Something in brackets or braces, with commas between its items. */
export type Listing = TS.ArrayLiteralExpression | TS.ObjectLiteralExpression | TS.NamedImports;

function itemsIn(listing: Listing): TS.NodeArray<TS.Node> {
  return ts.isObjectLiteralExpression(listing) ? listing.properties : listing.elements;
}

/** Adds items at the end of a list, laid out as those before them. */
export function appendTo(draft: Draft, listing: Listing, added: readonly string[], style: Style): void {
  const items = itemsIn(listing);
  const last = items.at(-1);
  const close = listing.end - 1;
  if (!last) return draft.insert(items.pos, added.join(', '));

  if (draft.startsLine(close)) {
    const lines = added.map((item) => `\n${draft.indentAt(last.getStart())}${item}`).join(',');
    if (!items.hasTrailingComma) draft.insert(last.end, ',');
    return draft.insert(pastComments(draft, items.end), items.hasTrailingComma ? `${lines},` : lines);
  }

  const inline = added.map((item) => `, ${item}`).join('');
  const isTooLong = (draft.before(close) + inline + draft.after(close)).length > style.width;
  // Anything but names may hold a comment, or be changed as well.
  const hasOnlyNames = /^[\w$ ,:]+$/.test(draft.text.slice(items.pos, close));
  if (!isTooLong || !hasOnlyNames) return draft.insert(last.end, inline);

  const indent = draft.indentAt(close);
  const all = [...items.map((item) => item.getText()), ...added];
  draft.replace(items.pos, close, `${all.map((item) => `\n${indent}${style.indent}${item},`).join('')}\n${indent}`);
}

/** Takes some items out of a list, with their commas. Comments stay. */
export function removeFrom(draft: Draft, listing: Listing, removed: readonly TS.Node[]): void {
  const items = itemsIn(listing);
  for (const [index, item] of items.entries()) {
    if (!removed.includes(item)) continue;
    const previous = items[index - 1];
    const isAtEnd = !items.hasTrailingComma && items.slice(index).every((later) => removed.includes(later));
    const hasNoComment = previous && !/\/[/*]/.test(draft.text.slice(previous.end, item.end));
    // The last item has no comma after it, so the one before it goes.
    if (isAtEnd && hasNoComment) draft.replace(previous.end, item.end, '');
    else removeNode(draft, item, items[index + 1]?.pos ?? items.end);
  }
}
