import { fieldNamed, type Field, type Pattern } from '../core';
import { optionsOf } from '../reading/typed-url';
import type { WriteOptions } from '../reading/write-options';
import type { ActiveTemplate } from './active-templates';

/** One options object, with the fields that its names stand for. */
export interface OptionSource {
  readonly options: WriteOptions;
  /** The template that they were declared on. Those that were given to `injectRoute` have none. */
  readonly template: Pattern | undefined;
  readonly fields: readonly Field[];
  /** Whether an option with no names, such as `debounce: 300`, holds for a name. */
  covers(this: void, name: string): boolean;
}

/** An active template's options, as they hold for the writes of another. */
export function optionSourceOf({ pattern, fields }: ActiveTemplate): OptionSource[] {
  const options = optionsOf(pattern);
  const covers = (name: string): boolean => !pattern.parent || !fieldNamed(pattern.parent, name);
  return options ? [{ options, template: pattern, fields, covers }] : [];
}
