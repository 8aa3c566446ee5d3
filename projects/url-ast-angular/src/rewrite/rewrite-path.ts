import { UrlSegment, type ActivatedRouteSnapshot, type UrlSegmentGroup } from '@angular/router';
import type { UrlError } from 'url-ast-angular/core';
import {
  defaultSegment,
  fieldNamed,
  fieldsOf,
  lengthOf,
  mistake,
  readField,
  Unwritable,
  valueTexts,
  writeParts,
  type Field,
  type PathPart,
  type Pattern,
  type Values,
} from '../core';
import type { Position } from '../reading/position';
import { holdsTemplate, segmentsTo, startOf, withParents } from '../reading/route-template';
import { primaryLeafOf } from '../reading/route-tree';
import { pathsOf } from '../platform/url-tree';
import { keptAs } from '../link/kept-values';
import { stepsTo } from '../link/link-path';
import { readsAs } from '../state/compare';
import { PathDraft } from './path-draft';
import { wordedTemplatesAmong, wordedTemplatesFrom } from './worded-templates';

declare const ngDevMode: boolean | undefined;

/** Where a part's segments stand in the route that has taken them, or would take them. */
interface Slot {
  readonly route: ActivatedRouteSnapshot;
  readonly index: number;
  readonly segments: readonly UrlSegment[];
}

/** The error for a name that is no value of a template's path, if there is one. */
export function strayName(pattern: Pattern, given: Values): UrlError | undefined {
  const name = Object.keys(given).find((one) => fieldNamed(pattern, one)?.where !== 'path');
  if (name === undefined) return undefined;
  const advice = (typeof ngDevMode === 'undefined' || ngDevMode) && `is no path value of "${pattern.template}".`;
  return mistake('E_UNKNOWN_NAME', name, advice);
}

/** Whether a template has some values where it stands. */
export function hasPathValues({ parts }: Pattern, { fit }: Position, given: Values): boolean {
  const texts = valueTexts(parts, fit);
  return fieldsOf(parts).every(
    (field, index) => !Object.hasOwn(given, field.name) || readsAs(field, texts[index], given[field.name]),
  );
}

/** All the values of a template's path: the given ones, and the others as they are where it stands. */
export function pathValuesWith({ parts }: Pattern, { fit }: Position, given: Values): Values {
  const texts = valueTexts(parts, fit);
  const valueOf = (field: Field, index: number): unknown =>
    Object.hasOwn(given, field.name) && !readsAs(field, texts[index], given[field.name])
      ? given[field.name]
      : keptAs(field, field, readField(field, texts[index]), texts[index]);
  return Object.fromEntries(fieldsOf(parts).map((field, index) => [field.name, valueOf(field, index)]));
}

/**
 * The root of the same URL, in which a template has other path values. Translated words follow the language, and all else stays.
 * @param inUse - Templates of the page that its routes may not hold.
 */
export function rewritePath(
  pattern: Pattern,
  position: Position,
  values: Values,
  inUse: readonly Pattern[] = [],
): UrlSegmentGroup | Unwritable {
  const draft = new PathDraft(position.templateRoute.root);
  translateChildren(draft, pattern, position, values, inUse);
  // The deepest first, since what a parent may skip depends on the segment that follows it.
  for (const level of withParents(pattern).filter(({ ownParts }) => ownParts.length > 0)) {
    const slots = slotsOf(level, position);
    const last = slots.at(-1) as Slot;
    const following = pathsOf(draft.segmentsFrom(last.route, last.index + last.segments.length));
    const written = writeParts(level.ownParts, values, following, following.length > 0 ? 'prefix' : 'whole');
    if (written instanceof Unwritable) return written;
    for (let at = slots.length - 1; at >= 0; at--) {
      const fault = fill(draft, slots[at] as Slot, level.ownParts[at] as PathPart, written[at] ?? []);
      if (fault) return fault;
    }
  }
  return draft.toRoot();
}

/** Gives the new language's words to each active template that takes its language from the very segment that changes. */
function translateChildren(
  draft: PathDraft,
  pattern: Pattern,
  position: Position,
  values: Values,
  inUse: readonly Pattern[],
): void {
  const { root } = position.templateRoute;
  const wayTo = ({ top, start }: Position): string => stepsTo(top, start).join('/');
  for (const child of [...wordedTemplatesFrom(root), ...wordedTemplatesAmong(inUse, root)]) {
    const shared = withParents(child.pattern).find((one) => withParents(pattern).includes(one));
    if (!shared || wayTo(child.position) !== wayTo(position)) continue;
    const { templateRoute, start, fit } = child.position;
    child.pattern.parts.forEach(({ wording }, at) => {
      const segment = segmentsTo(templateRoute)[start + lengthOf(fit.slice(0, at))];
      if (segment && wording && fieldNamed(shared, wording.language)) draft.reword(segment, wording.write(values));
    });
  }
}

/** Puts a part's texts in its slot. A default is spelled out where an outlet or a matrix parameter needs the segment. */
function fill(draft: PathDraft, slot: Slot, part: PathPart, texts: string[]): Unwritable | undefined {
  const { route, index, segments } = slot;
  const toSegments = (all: string[]): UrlSegment[] =>
    all.map((text, at) => new UrlSegment(text, segments[at]?.parameters ?? {}));
  draft.splice(route, index, segments.length, toSegments(texts));
  const hasParameters = Object.keys(segments[0]?.parameters ?? {}).length > 0;
  if (texts.length > 0 || !(hasParameters || draft.needsSegment(route))) return undefined;

  const spelled = defaultSegment(part);
  if (spelled !== undefined) draft.splice(route, index, 0, toSegments([spelled]));
  else if (draft.needsSegment(route)) return new Unwritable(part.fields[0] as Field, 'neededByLater');
  return undefined;
}

/** The slot of each of a template's own parts, given the position of that template or of a child. */
function slotsOf(level: Pattern, { templateRoute, start, fit }: Position): Slot[] {
  const routes = primaryLeafOf(templateRoute).pathFromRoot;
  const ownRoute = routes.find(({ routeConfig }) => holdsTemplate(routeConfig, level));
  const first = level.parts.length - level.ownParts.length;
  return level.ownParts.map((_, at) => {
    const from = start + lengthOf(fit.slice(0, first + at));
    const count = fit[first + at]?.length ?? 0;
    const withSegment = routes.find((one) => from < startOf(one) + one.url.length);
    const route =
      (count === 0 && ownRoute && startOf(ownRoute) <= from ? ownRoute : withSegment) ?? primaryLeafOf(templateRoute);
    const index = from - startOf(route);
    return { route, index, segments: route.url.slice(index, index + count) };
  });
}
