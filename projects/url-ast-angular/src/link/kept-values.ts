import {
  AsRead,
  besideKeys,
  Cast,
  cleanValue,
  explainField,
  fieldNamed,
  readField,
  same,
  Unwritable,
  withoutRefused,
  writeField,
  type Field,
  type Pattern,
  type RawText,
  type Texts,
  type Values,
} from '../core';
import { withQueryAndFragment } from '../reading/read-route';
import { NO_QUERY_OR_FRAGMENT, type QueryAndFragment } from '../platform/url-tree';
import { exactTextsOf } from '../state/compare';
import type { LinkSetting } from './link-setting';

/**
 * The current values that a link keeps, or `undefined` if it has nowhere to take any from.
 * @param readTail - It is called only if one of them is in the query or the fragment.
 */
export function keptValues(setting: LinkSetting, readQueryAndFragment: () => QueryAndFragment): Values | undefined {
  const { pattern, keyed, from, origin } = setting;
  const takeFrom = (source: Pattern, pathTexts: Texts): Values => {
    const fields = besideKeys(source.fields, setting.declaredKeys);
    const sharesQueryOrFragment = fields.some(({ name, where }) => where !== 'path' && fieldNamed(pattern, name));
    return sharedValues(
      setting,
      source,
      withQueryAndFragment(fields, pathTexts, sharesQueryOrFragment ? readQueryAndFragment() : NO_QUERY_OR_FRAGMENT),
    );
  };
  const ofFrom = from && origin && takeFrom(from === pattern ? keyed : from, origin.pathTexts);
  // A template with no path is its own `from`.
  return pattern.ast.hasPath ? ofFrom : { ...ofFrom, ...takeFrom(keyed, []) };
}

/** The kept values that still matter once some names are given. One that resets others does: a change must show. */
export function keptBeside(
  { keyed, rules }: LinkSetting,
  kept: Values,
  givenNames: readonly string[],
  readQueryAndFragment: () => QueryAndFragment,
): Values {
  const beside: Values = {};
  keyed.fields.forEach((field, index) => {
    const { name } = field;
    if (!Object.hasOwn(kept, name)) return;
    if (!givenNames.includes(name) || kept[name] instanceof AsRead) {
      beside[name] = kept[name];
    } else if (field.where !== 'path' && rules.resetsOf(rules.urlKeyOf(field)).length > 0) {
      beside[name] = rules.hasOtherKeys(field)
        ? readField(field, rules.textsIn(readQueryAndFragment(), [])[index])
        : kept[name];
    }
  });
  return beside;
}

function sharedValues({ pattern }: LinkSetting, source: Pattern, texts: Texts): Values {
  const { values } = new Cast(source, texts);
  const checked = withoutRefused(source, texts);
  const kept: Values = {};
  source.fields.forEach((field, index) => {
    const target = fieldNamed(pattern, field.name);
    if (target) kept[field.name] = keptAs(target, field, values[field.name], checked[index]);
  });
  return kept;
}

/** What a link writes for a value that another field, or the same, has read from a text. */
export function keptAs(target: Field, source: Field, value: unknown, text: RawText | undefined): unknown {
  if (value === undefined || exactTextsOf(target, value)) return value;
  const isSameType = target.codec === source.codec;
  const cleaned = cleanValue(target, value);
  if (!isSameType && !(writeField(target, cleaned) instanceof Unwritable)) return cleaned;

  // A value may have no way back, but the text that it was read from still holds.
  const from = textBehind(source, text);
  const isRead = from !== undefined && !explainField(target, from);
  if (isRead && (isSameType || same(readField(target, from), value))) {
    return from === target.default?.declared ? undefined : new AsRead(from);
  }
  // The path cannot do without its value, so that link says what is wrong. Any other leaves out what it cannot hold.
  return target.where === 'path' && !isSameType ? value : undefined;
}

/** The text that a field's value was read from: the URL's, or else the template's. */
function textBehind(field: Field, text: RawText | undefined): RawText | undefined {
  return text?.length && !explainField(field, text) ? text : field.default?.declared;
}
