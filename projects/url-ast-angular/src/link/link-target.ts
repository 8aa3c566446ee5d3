import type { Unwritable, Values } from '../core';
import { keyOf, type Slot } from '../query/change';
import { resetsOf } from '../query/layers';
import { isWrittenAlike } from '../state/compare';
import type { LinkSetting } from './link-setting';

const NONE: readonly never[] = [];

/** The values of a call, with those that are kept and reset. */
export interface LinkTarget {
  /** In one setting, two targets with the same key and the same resets have the same URL. */
  readonly key: string;
  readonly given: Values;
  readonly values: Values;
  readonly resets: readonly Slot[];
}

/**
 * Where the values of a call lead, or the reason why they lead nowhere.
 * @param kept - What the link takes from the current page, if anything.
 */
export function targetOf(setting: LinkSetting, kept: Values | undefined, given: Values): LinkTarget | Unwritable {
  const resets = kept ? resetsBy(setting, kept, given) : NONE;
  const values = valuesOf(setting, kept, given, resets);
  const href = setting.print(values);
  if (typeof href !== 'string') return href;
  let key = href;
  // To give a retained key its default drops it, while to leave it out keeps it.
  for (const { name } of setting.retained) {
    if (name !== undefined && Object.hasOwn(given, name)) key += `##given ${name}`;
  }
  // A link that clears a key overrules a pending write of it, while one that leaves it out does not.
  for (const name in given) if (given[name] === null) key += `##cleared ${name}`;
  // A check makes a given value unwritable, while it only removes a kept one.
  if (setting.keyed.checks.length + setting.checkers.length > 0) key += `##checked ${Object.keys(given).join()}`;
  return { key, given, values, resets };
}

/** The slots that the given values reset, where they differ from the kept ones. */
function resetsBy({ keyed, layers }: LinkSetting, kept: Values, given: Values): readonly Slot[] {
  if (layers.length === 0) return NONE;
  return keyed.fields.flatMap((field) => {
    const isGiven = field.where !== 'path' && Object.hasOwn(given, field.name);
    const isChanged = isGiven && !isWrittenAlike(field, given[field.name] ?? undefined, kept[field.name]);
    return isChanged ? resetsOf(layers, keyOf(field)) : [];
  });
}

/** The values to write. One that is cleared or reset is `undefined`. */
function valuesOf({ keyed }: LinkSetting, kept: Values | undefined, given: Values, resets: readonly Slot[]): Values {
  // The rows of a table seldom need more than they give, and a copy for each would slow its rendering.
  if (!kept && !hasNull(given)) return given;
  const values: Values = {};
  for (const field of keyed.fields) {
    const { name } = field;
    if (Object.hasOwn(given, name)) values[name] = given[name] ?? undefined;
    else if (field.where !== 'path' && resets.some(({ key }) => key === keyOf(field))) values[name] = undefined;
    else if (kept && Object.hasOwn(kept, name)) values[name] = kept[name];
  }
  return values;
}

function hasNull(values: Values): boolean {
  for (const name in values) if (values[name] === null) return true;
  return false;
}
