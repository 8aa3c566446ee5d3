import { AsRead, Cast, fieldNamed, type Field, type Pattern, type Texts, type Values } from '../core';
import { withTail } from '../mount/read-route';
import { NO_TAIL, type UrlTail } from '../platform/url-tree';
import { keyOf } from '../query/change';
import { resetsOf } from '../query/layers';
import { exactTextsOf } from '../state/compare';
import type { LinkSetting } from './link-setting';

/**
 * The current values that a link keeps, or `undefined` if it has nowhere to take any from.
 * @param readTail - It is called only if one of them is in the query or the fragment.
 */
export function keptValues(setting: LinkSetting, readTail: () => UrlTail): Values | undefined {
  const { pattern, keyed, from, origin } = setting;
  const takeFrom = (source: Pattern, pathTexts: Texts): Values => {
    const { fields } = source;
    const sharesTail = fields.some(({ name, where }) => where !== 'path' && fieldNamed(pattern, name));
    return sharedValues(setting, source, withTail(fields, pathTexts, sharesTail ? readTail() : NO_TAIL));
  };
  const ofFrom = from && origin && takeFrom(from === pattern ? keyed : from, origin.pathTexts);
  // A template with no path is its own `from`.
  return pattern.ast.hasPath ? ofFrom : { ...ofFrom, ...takeFrom(keyed, []) };
}

/** The kept values that still matter once some names are given. One that resets others does: a change must show. */
export function keptBeside({ keyed, layers }: LinkSetting, kept: Values, givenNames: readonly string[]): Values {
  const matters = (field: Field): boolean =>
    !givenNames.includes(field.name) || (field.where !== 'path' && resetsOf(layers, keyOf(field)).length > 0);
  const fields = keyed.fields.filter((field) => Object.hasOwn(kept, field.name) && matters(field));
  return Object.fromEntries(fields.map(({ name }) => [name, kept[name]]));
}

function sharedValues({ pattern }: LinkSetting, source: Pattern, texts: Texts): Values {
  const cast = new Cast(source, texts);
  const kept: Values = {};
  source.fields.forEach((field, index) => {
    const target = fieldNamed(pattern, field.name);
    if (!target) return;
    const text = texts[index];
    const value = cast.values[field.name];
    // A value may have no way back, but the text that it was read from still holds.
    const isOneWay = target.codec === field.codec && value !== undefined && !exactTextsOf(target, value);
    if (!isOneWay) kept[field.name] = value;
    else if (text?.length && !cast.issues().some(({ name }) => name === field.name))
      kept[field.name] = new AsRead(text);
  });
  return kept;
}
