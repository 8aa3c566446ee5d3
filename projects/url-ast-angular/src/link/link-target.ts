import { AsRead, cleanValue, ownValue, Unwritable, type Field, type Values } from '../core';
import { hasUrlKey, type UrlKey } from '../query/url-key';
import { isWrittenAlike, readsAs } from '../state/compare';
import type { LinkSetting } from './link-setting';
import { withParentValues } from './parent-values';

const NONE: readonly never[] = [];

/** The values of a call, with those that are kept and reset. */
export interface LinkTarget {
  /** In one setting, two targets with the same key and the same resets have the same URL. */
  readonly key: string | number;
  readonly given: Values;
  readonly values: Values;
  /** The URL keys that it does not take from the current URL: those that it resets, and other templates' keys of a given value. */
  readonly resets: readonly UrlKey[];
}

/**
 * Where the values of a call lead, or the reason why they lead nowhere.
 * @param kept - What the link takes from the current page, if anything.
 */
export function targetOf(setting: LinkSetting, kept: Values | undefined, asked: Values): LinkTarget | Unwritable {
  const id = kept ? undefined : loneIdIn(setting, asked);
  if (id !== undefined) return { key: id, given: asked, values: asked, resets: NONE };

  const given = kept ? withShownTexts(setting, kept, asked) : asked;
  const resets = kept ? resetsBy(setting, kept, given) : NONE;
  const values = withParentValues(valuesOf(setting, kept, given, resets), setting.parentValues);
  const href = setting.print(values);
  if (href instanceof Unwritable) return targetOfCleaned(setting, kept, given, href);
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

/** Most rows of a table link to `product/:id.int` or the like. That number tells their URLs apart, with no text to build. */
function loneIdIn({ keyed: { fields } }: LinkSetting, given: Values): number | undefined {
  const [field] = fields;
  if (!field || fields.length > 1 || field.node.optional) return undefined;
  const value = ownValue(given, field.name);
  return typeof value === 'number' && field.codec.bareText?.(value) !== undefined ? value : undefined;
}

/** As in a write, to give the value that is shown changes nothing, even if it has no way back to its text. */
function withShownTexts({ keyed }: LinkSetting, kept: Values, given: Values): Values {
  const asShown = keyed.fields.filter((field) => {
    const shown = kept[field.name];
    return shown instanceof AsRead && Object.hasOwn(given, field.name) && readsAs(field, shown.text, given[field.name]);
  });
  return asShown.length > 0
    ? { ...given, ...Object.fromEntries(asShown.map(({ name }) => [name, kept[name]])) }
    : given;
}

/** As in a write, a given text that its type tidies is written as tidied. Few are, so this waits for a failure. */
function targetOfCleaned(
  setting: LinkSetting,
  kept: Values | undefined,
  given: Values,
  reason: Unwritable,
): LinkTarget | Unwritable {
  const { field } = reason;
  if (field.where === 'path' || !Object.hasOwn(given, field.name)) return reason;
  const cleaned = cleanValue(field, given[field.name]);
  return Object.is(cleaned, given[field.name])
    ? reason
    : targetOf(setting, kept, { ...given, [field.name]: cleaned ?? null });
}

function resetsBy({ keyed, rules }: LinkSetting, kept: Values, given: Values): readonly UrlKey[] {
  if (rules.optionSources.length === 0) return NONE;
  const isChanged = (field: Field): boolean => !isWrittenAlike(field, given[field.name] ?? undefined, kept[field.name]);
  return keyed.fields.flatMap((field) => {
    if (field.where === 'path' || !Object.hasOwn(given, field.name)) return [];
    const urlKey = rules.urlKeyOf(field);
    const resets = rules.resetsOf(urlKey);
    return [...(rules.hasOtherKeys(field) ? [urlKey] : []), ...(resets.length > 0 && isChanged(field) ? resets : [])];
  });
}

/** The values to write. One that is cleared or reset is `undefined`. */
function valuesOf({ keyed }: LinkSetting, kept: Values | undefined, given: Values, resets: readonly UrlKey[]): Values {
  // The rows of a table seldom need more than they give, and a copy for each would slow its rendering.
  if (!kept && !hasNull(given)) return given;
  const values: Values = {};
  for (const field of keyed.fields) {
    const { name } = field;
    if (Object.hasOwn(given, name)) values[name] = given[name] ?? undefined;
    else if (field.where !== 'path' && resets.some((urlKey) => hasUrlKey(field, urlKey))) values[name] = undefined;
    else if (kept && Object.hasOwn(kept, name)) values[name] = kept[name];
  }
  return values;
}

function hasNull(values: Values): boolean {
  for (const name in values) if (values[name] === null) return true;
  return false;
}
