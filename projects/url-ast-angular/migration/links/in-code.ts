import type TS from 'typescript';
import type { JudgedLink } from '../../analysis/analyse';
import { ts } from '../../analysis/compilers';
import { literalOf, loneValueOf } from '../../analysis/core';
import { calleeNameOf, isWithin, unwrapped } from '../../analysis/source/syntax';
import { isNullish } from '../../analysis/values/operators';
import type { LinkValue } from '../../analysis/values/router-values';
import { constantOf } from '../app/constants';
import { commentsIn } from '../editing/comments';
import { LIBRARY } from '../editing/imports';
import { braced } from '../editing/style';
import type { Item } from '../item';
import { Skip } from '../skip';
import { placeOf, type Workshop } from '../workshop';
import { destinationOf, entriesOf, type Destination } from './destination';
import { isConstant, splitFirstCommand, type Segment } from './segment';

/** The item of a link in code. */
export function codeItem(link: JudgedLink, workshop: Workshop): Item {
  const outer = link.node as TS.CallExpression;
  // In `navigateByUrl(createUrlTree([…]))`, the inner call has the commands.
  const made = link.values.find(
    ({ address, origin }) => address.kind === 'commands' && origin && isWithin(origin as TS.Node, outer),
  );
  const withoutCommands = new Skip(link.values.length > 0 ? 'takesUrl' : 'notRouter');
  return {
    kind: 'link',
    ...placeOf(outer, workshop),
    move: () => (made ? move(made, link, workshop) : withoutCommands),
  };
}

function move({ origin, address }: LinkValue, link: JudgedLink, workshop: Workshop): Skip | undefined {
  const call = origin as TS.CallExpression;
  const argument = call.arguments[calleeNameOf(call) === 'createUrlTreeFromSnapshot' ? 1 : 0];
  const array = argument && unwrapped(argument);
  if (!array || !ts.isArrayLiteralExpression(array) || array.elements.some(ts.isSpreadElement))
    return new Skip('notInPlace');
  if (array.elements.length === 0) return new Skip('relative');

  const commands = array.elements.map((element) => segmentOf(element, workshop));
  const [first, ...later] = commands as [Segment, ...Segment[]];
  if (!isConstant(first)) return new Skip(/^['"`]\//.test(first.code) ? 'otherArray' : 'notInPlace');
  const start = splitFirstCommand([String(first.value)]);
  // With no route to be relative to, `['404']` starts at the root.
  if (start instanceof Skip)
    return address.kind === 'commands' && isNullish(address.relativeTo) ? new Skip('otherArray') : start;

  const destination = destinationOf([...start, ...later], link, workshop);
  if (destination instanceof Skip) return destination;
  if (!givesSameArray(destination, commands)) return new Skip('otherArray');
  if (commentsIn(array).length > 0) return new Skip('hasComment');
  rewrite(array, commands, destination, workshop);
  return undefined;
}

function segmentOf(element: TS.Expression, { analysis, types }: Workshop): Segment {
  const value = constantOf(element, analysis.scope);
  const code = element.getText();
  return value === undefined ? { code, kind: types.ofCode(element) } : { code, value };
}

/** A spec may expect the very array of a mocked router. `toCommands` joins the leading literals, and only those. */
function givesSameArray({ url, values }: Destination, commands: readonly Segment[]): boolean {
  const { parts } = url.pattern;
  const valueOf = (segment: Segment | undefined): unknown => (segment && isConstant(segment) ? segment.value : segment);
  const segments = parts.map((part) => literalOf(part) ?? valueOf(values.get(loneValueOf(part)?.name ?? '')));
  const firstValue = parts.findIndex((part) => literalOf(part) === undefined);
  const leading = firstValue < 0 ? parts.length : firstValue;
  const given = [`/${segments.slice(0, leading).join('/')}`, ...segments.slice(leading)];
  return given.length === commands.length && given.every((command, index) => command === valueOf(commands[index]));
}

function rewrite(
  array: TS.ArrayLiteralExpression,
  commands: readonly Segment[],
  destination: Destination,
  { editor, catalogue }: Workshop,
): void {
  const { draft, style, imports, dropped } = editor.fileOf(array);
  const { url, values } = destination;
  const entries = entriesOf(destination, style);
  const args = [imports.need(url.name, url.file), ...(entries.length > 0 ? [braced(entries, style)] : [])];
  catalogue.use(url);
  // Only a literal can stand before `as const`.
  const replaced = ts.isAsExpression(array.parent) && array.parent.type.getText() === 'const' ? array.parent : array;
  draft.replace(replaced.getStart(), replaced.end, `${imports.need('toCommands', LIBRARY)}(${args.join(', ')})`);
  const kept = new Set(values.values());
  dropped.push(...array.elements.filter((_, index) => !kept.has(commands[index] as Segment)));
}
