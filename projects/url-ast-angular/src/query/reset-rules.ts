import { ownValue, type Field, type Pattern } from '../core';
import { withParents } from '../reading/route-template';
import { namesIn } from '../reading/write-options';
import type { ActiveTemplate } from './active-templates';
import type { OptionSource } from './option-source';
import { keyOf } from './url-key';

/** A value that returns to its default when one of some others changes. */
export interface ResetRule {
  readonly optionSource: OptionSource;
  readonly field: Field;
  readonly triggers: readonly Field[];
}

/** One entry of one source's `reset`. */
interface Entry extends Omit<ResetRule, 'triggers'> {
  /** Whether it stands for all keys but those that it names. */
  readonly isStar: boolean;
  readonly names: readonly string[];
}

/** The resets that hold for the writes of one template, on a page with these active ones. */
export function resetRulesOf(
  optionSources: readonly OptionSource[],
  writer: Pattern,
  active: readonly ActiveTemplate[],
): ResetRule[] {
  const all = optionSources.flatMap(entriesOf);
  const entries = all.filter((entry) => !all.some((other) => replaces(other, entry)));
  return entries.map((entry) => {
    if (!entry.isStar) return { ...entry, triggers: fieldsNamedBy(entry) };
    // A parent cannot name its child's key, so the child's exceptions hold for the parent's star too.
    const stars = entries.filter((other) => other.isStar && isOfSameKey(entry, other));
    const excepted = stars.flatMap(fieldsNamedBy).map(keyOf);
    const fields = [...entry.optionSource.fields, ...fieldsOfChildren(entry, writer, active)];
    return { ...entry, triggers: fields.filter((one) => one.where === 'query' && !excepted.includes(keyOf(one))) };
  });
}

function entriesOf(optionSource: OptionSource): Entry[] {
  const { options, fields } = optionSource;
  return fields.flatMap((field) => {
    const triggers = options.reset && field.where !== 'path' && ownValue(options.reset, field.name);
    return triggers ? { optionSource, field, isStar: !Array.isArray(triggers), names: namesIn(triggers) } : [];
  });
}

/**
 * Reset rules for a key combine. One given to `injectRoute` overrides the templates'. An empty list turns off all but its
 * child templates'.
 */
function replaces(entry: Entry, other: Entry): boolean {
  const [template, otherTemplate] = [entry.optionSource.template, other.optionSource.template];
  if (!otherTemplate || !isOfSameKey(entry, other)) return false;
  const isEmptyList = !entry.isStar && entry.names.length === 0;
  return !template || (isEmptyList && !withParents(otherTemplate).includes(template));
}

function isOfSameKey(entry: Entry, other: Entry): boolean {
  return keyOf(entry.field) === keyOf(other.field);
}

function fieldsNamedBy({ optionSource, names }: Entry): Field[] {
  return optionSource.fields.filter(({ name }) => names.includes(name));
}

/** The fields of the active children of an entry's template. Under another prefix, a child has another key to reset. */
function fieldsOfChildren({ optionSource, field }: Entry, writer: Pattern, active: readonly ActiveTemplate[]): Field[] {
  const isChild = ({ pattern, fields }: ActiveTemplate): boolean =>
    withParents(pattern).includes(optionSource.template ?? writer) && fields.some((one) => keyOf(one) === keyOf(field));
  return active.filter(isChild).flatMap(({ fields }) => fields);
}
