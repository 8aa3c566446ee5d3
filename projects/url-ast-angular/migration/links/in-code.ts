import type TS from 'typescript';
import type { JudgedLink } from '../../analysis/analyse';
import { ts } from '../../analysis/compilers';
import { literalOf, loneValueOf } from '../../analysis/core';
import { calleeNameOf, expressionOf, isWithin, nameOf, unwrapped } from '../../analysis/source/syntax';
import { commentsIn } from '../editing/comments';
import { LIBRARY } from '../editing/imports';
import { braced } from '../editing/style';
import type { Item } from '../item';
import { Skip } from '../skip';
import { placeOf, type Workshop } from '../workshop';
import { isAtRoot } from './at-root';
import { destinationOf, entriesOf, type Destination } from './destination';
import { isConstant, splitFirstCommand, splitUrl, type Pieces, type Segment } from './segment';
import { droppedFrom, piecesOf, segmentOf, writtenFor } from './written-code';

/** The item of a link in code. */
export function codeItem(link: JudgedLink, workshop: Workshop): Item {
  const outer = link.node as TS.CallExpression;
  // In `navigateByUrl(createUrlTree([…]))`, the inner call has the path.
  const made = link.values.findLast(({ origin }) => origin && isWithin(origin as TS.Node, outer));
  const move = made?.address.kind === 'url' ? moveUrl : moveCommands;
  return {
    kind: 'link',
    ...placeOf(outer, workshop),
    move: () => (made ? move(made.origin as TS.CallExpression, link, workshop) : new Skip('notRouter')),
  };
}

function moveCommands(call: TS.CallExpression, link: JudgedLink, workshop: Workshop): Skip | undefined {
  const argument = call.arguments[calleeNameOf(call) === 'createUrlTreeFromSnapshot' ? 1 : 0];
  const array = argument && writtenFor(argument, call, workshop);
  if (!array || !ts.isArrayLiteralExpression(array) || array.elements.some(ts.isSpreadElement))
    return new Skip('notInPlace');
  const [first, ...others] = array.elements;
  if (!first) return new Skip('relative');

  const pieces = piecesOf(first, workshop);
  const start = splitFirstCommand(pieces, () => startsAtRoot(call, workshop));
  const later = others.map((element) => segmentOf(element, workshop));
  const destination = start instanceof Skip ? start : destinationOf([...start, ...later], link, workshop);
  if (destination instanceof Skip) return destination;
  const isSame = givesSameArray(destination, [segmentOf(first, workshop), ...later]);
  const doubt = isSame ? undefined : workshop.specs.expecting(call, startOf(pieces));
  if (doubt) return doubt;

  return rewrite(array, destination, workshop, (url, values) => {
    const { imports } = workshop.editor.fileOf(array);
    return `${imports.need('toCommands', LIBRARY)}(${[url, ...values].join(', ')})`;
  });
}

function moveUrl(call: TS.CallExpression, link: JudgedLink, workshop: Workshop): Skip | undefined {
  const url = call.arguments[0] && writtenFor(call.arguments[0], call, workshop);
  if (!url) return new Skip('notInPlace');
  const pieces = piecesOf(url, workshop);
  const segments = splitUrl(pieces);
  if (segments instanceof Skip) return segments;
  if (segments.some((one) => !isConstant(one) && one.kind() === 'text')) return new Skip('textInUrl');
  const destination = destinationOf(segments, link, workshop);
  if (destination instanceof Skip) return destination;

  const isSame =
    startOf(pieces).startsWith('/') && pieces.every((one) => typeof one !== 'string' || /^[\w/,-]*$/.test(one));
  if (!isSame && workshop.analysis.scope.source.providersOf('UrlSerializer').length > 0)
    return new Skip('ownSerializer');
  const doubt = isSame ? undefined : workshop.specs.expecting(call, startOf(pieces));
  // `href` takes only text for a value that has no type.
  const asText = (one: Segment): Segment => (isConstant(one) ? one : { ...one, code: `String(${one.code})` });
  const values = new Map([...destination.values].map(([name, one]) => [name, asText(one)]));
  return doubt ?? rewrite(url, { ...destination, values }, workshop, (name, [given = '']) => `${name}.href(${given})`);
}

/** With no route to be relative to, `['404']` starts at the root. Extras that are not spelled out may hold one. */
function startsAtRoot(call: TS.CallExpression, { analysis }: Workshop): boolean {
  const [route, given] = call.arguments;
  const isRoot = (one: TS.Expression): boolean => isAtRoot(analysis.scope.evaluate(one), analysis);
  if (route && calleeNameOf(call) === 'createUrlTreeFromSnapshot') return isRoot(route);
  if (!given) return true;
  const extras = unwrapped(given);
  if (!ts.isObjectLiteralExpression(extras) || !extras.properties.every(nameOf)) return false;
  const relativeTo = expressionOf(extras, 'relativeTo');
  return relativeTo === undefined || isRoot(relativeTo);
}

function startOf([first]: Pieces): string {
  return typeof first === 'string' ? first : '';
}

/** `toCommands` joins the leading literals, and only those. */
function givesSameArray({ url, values }: Destination, commands: readonly Segment[]): boolean {
  const { parts } = url.pattern;
  const valueOf = (segment: Segment | undefined): unknown => (segment && isConstant(segment) ? segment.value : segment);
  const segments = parts.map((part) => literalOf(part) ?? valueOf(values.get(loneValueOf(part)?.name ?? '')));
  const firstValue = parts.findIndex((part) => literalOf(part) === undefined);
  const leading = firstValue < 0 ? parts.length : firstValue;
  const given = [`/${segments.slice(0, leading).join('/')}`, ...segments.slice(leading)];
  return given.length === commands.length && given.every((command, index) => command === valueOf(commands[index]));
}

/** @param spell - Gives the new code, from the name of the template and the object of its values, if it has any. */
function rewrite(
  code: TS.Expression,
  destination: Destination,
  { editor, catalogue }: Workshop,
  spell: (url: string, values: string[]) => string,
): Skip | undefined {
  if (commentsIn(code).length > 0) return new Skip('hasComment');
  const { draft, style, imports, dropped } = editor.fileOf(code);
  const { url, values } = destination;
  const entries = entriesOf(destination, style);
  catalogue.use(url);
  // Only a literal can stand before `as const`.
  const replaced = ts.isAssertionExpression(code.parent) && code.parent.type.getText() === 'const' ? code.parent : code;
  const text = spell(imports.need(url.name, url.file), entries.length > 0 ? [braced(entries, style)] : []);
  draft.replace(replaced.getStart(), replaced.end, text);
  dropped.push(...droppedFrom(code, values.values()));
  return undefined;
}
