import type { JudgedLink } from '../../analysis/analyse';
import type { AppRoute } from '../../analysis/routes/route';
import { Target } from '../../analysis/targets/target';
import { List, optionsOf, Shape, type Value } from '../../analysis/values/value';

/** Gives a test of whether some link may hand a route a matrix parameter. The router lays those over the path's. */
export function matrixParamsOf(links: readonly JudgedLink[]): (route: AppRoute | undefined, name: string) => boolean {
  const keys = new Set(links.flatMap(matrixKeysOf));
  const withUnknownKeys = new Set(
    links
      .filter(hasUnknownMatrix)
      .flatMap(({ verdict }) => (verdict.kind === 'dead' ? [] : (verdict.trails?.flat() ?? []))),
  );
  return (route, name) => keys.has(name) || (route !== undefined && withUnknownKeys.has(route));
}

/** The commands or the text of a link, as it is written. */
function piecesOf({ values }: JudgedLink): readonly Value[] {
  return values
    .flatMap(({ address }) =>
      address.kind === 'typed' ? [] : optionsOf(address.kind === 'url' ? address.url : address.commands),
    )
    .flatMap((option) => (option instanceof List ? option.items.flatMap(({ value }) => optionsOf(value)) : [option]));
}

function matrixKeysOf(link: JudgedLink): string[] {
  return piecesOf(link).flatMap((piece) => {
    if (piece instanceof Shape) return [...piece.members.keys()];
    return typeof piece === 'string' ? [...piece.matchAll(/;(\w+)/g)].map(([, key = '']) => key) : [];
  });
}

function hasUnknownMatrix(link: JudgedLink): boolean {
  const mayHaveOne = optionsOf(link.targets).some(
    (target) => target instanceof Target && target.parts.mayBeMatrix?.length,
  );
  return (
    (mayHaveOne && link.verdict.kind === 'unchecked') ||
    piecesOf(link).some((piece) => piece instanceof Shape && piece.isOpen)
  );
}
