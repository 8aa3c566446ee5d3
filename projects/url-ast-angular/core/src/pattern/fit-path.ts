import { attempt } from '../attempt';
import type { TemplateNode } from '../template/ast';
import type { Field } from './field';

/** One step of a path: a literal, which has no name, or a value. */
export type PathPart = (TemplateNode & { readonly name?: undefined }) | Field;

/**
 * Finds the first assignment of decoded segments in which every literal and type fits, filling from the left.
 * @param shapeOnly - Literals must fit, but types need not.
 * @param allowRest - Segments may be left over, for child routes.
 * @returns The texts that each part took, without the literal text around a value.
 */
export function fitPath(
  parts: readonly PathPart[],
  segments: readonly string[],
  shapeOnly?: boolean,
  allowRest?: unknown,
): string[][] | undefined {
  // A state that is reached twice has failed once. Skipping it keeps many optionals from costing exponential time.
  const tried = new Set<number>();

  const fitFrom = (index: number, at: number): string[][] | undefined => {
    const part = parts[index];
    if (!part) return allowRest || at === segments.length ? [] : undefined;
    if (tried.size === tried.add(at * parts.length + index).size) return undefined;

    const taken: string[] = [];
    for (let text; (part.catchAll || !taken.length) && (text = textOf(part, segments[at + taken.length], shapeOnly));) {
      taken.push(text);
    }
    do {
      const rest = (taken.length || part.optional) && fitFrom(index + 1, at + taken.length);
      if (rest) return [taken, ...rest];
    } while (taken.pop());
    return undefined;
  };

  return fitFrom(0, 0);
}

function textOf(part: PathPart, segment = '', shapeOnly?: boolean): string | false {
  if (!part.name) return segment === part.text && segment;
  const { prefix, suffix, item } = part;
  const text = segment.slice(prefix.length, -suffix.length || undefined);
  return !!text && prefix + text + suffix === segment && (shapeOnly || attempt(item.parse, text) !== undefined) && text;
}
