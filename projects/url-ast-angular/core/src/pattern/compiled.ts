import type { Pattern } from './pattern';

/**
 * Where a template keeps its compiled form. The Angular entry point is another bundle, and reads it from here, so
 * that the core exports nothing internal.
 */
export interface Compiled {
  readonly _pattern: Pattern;
}

/** The compiled form of something that `urlTemplate` made. */
export function patternOf(template: object): Pattern {
  return (template as Compiled)._pattern;
}
