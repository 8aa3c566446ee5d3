import { fieldNamed, ownValue, type Field, type Pattern, type Texts } from '../core';
import { lineageOf } from '../mount/mount';
import { withTail } from '../mount/read-route';
import { optionsOf } from '../mount/typed-url';
import type { WriteOptions } from '../mount/write-options';
import type { UrlTail } from '../platform/url-tree';
import type { ActiveTemplate } from './active-templates';
import { isInSlot, keyOf, owns, slotOf, type Slot } from './slot';

/** One options object, with the fields that its names stand for. */
export interface Layer {
  readonly options: WriteOptions;
  /** The template that they were declared on. Those that were given to `injectRoute` have none. */
  readonly template: Pattern | undefined;
  readonly fields: readonly Field[];
  /** Whether an option with no names, such as `debounce: 300`, holds for a name. */
  covers(this: void, name: string): boolean;
}

/** One entry of a layer's `reset`. */
interface ResetRule {
  readonly layer: Layer;
  readonly field: Field;
  readonly triggers: readonly Field[];
}

/** What holds for the keys of one template on a page: its own options, and what the other active templates say of them. */
export class KeyRules {
  /** The options of the template, then each parent's, then the others'. But for resets, the first that names a key wins. */
  readonly layers: readonly Layer[];
  readonly #resetRules: readonly ResetRule[];
  #fieldsWithAllKeys: readonly Field[] | undefined;
  readonly #slots = new Map<Field, Slot>();

  /**
   * @param fields - The template's own, with the keys that they have under its prefix.
   * @param given - The options of `injectRoute`.
   */
  constructor(
    pattern: Pattern,
    private readonly fields: readonly Field[],
    private readonly active: readonly ActiveTemplate[],
    given?: WriteOptions,
  ) {
    const lineage = lineageOf(pattern);
    const own = [undefined, ...lineage].flatMap((template) => {
      const options = template ? optionsOf(template) : given;
      return options ? { options, template, fields, covers: () => true } : [];
    });
    this.layers = [...own, ...active.filter((other) => !lineage.includes(other.pattern)).flatMap(layerOf)];
    const rules = this.layers.flatMap(resetRulesOf);
    this.#resetRules = rules.filter((rule) => !rules.some((other) => replaces(other, rule)));
  }

  /** The slot of a field. It has all the keys that any active template has for that value. */
  slotOf(field: Field, fields = this.fields): Slot {
    const slot = this.#slots.get(field) ?? joinSlots(slotOf(field, fields), fields, this.active);
    this.#slots.set(field, slot);
    return slot;
  }

  /** Whether another template has more keys for a field's value than the field itself. */
  hasOtherKeys(field: Field): boolean {
    return field.where === 'query' && this.slotOf(field).keys.length > field.keys.length;
  }

  /** The text of each field, under any of those keys. */
  textsIn(url: UrlTail, pathTexts: Texts): Texts {
    this.#fieldsWithAllKeys ??= this.fields.map((field) =>
      this.hasOtherKeys(field) ? { ...field, keys: this.slotOf(field).keys } : field,
    );
    return withTail(this.#fieldsWithAllKeys, pathTexts, url);
  }

  /** The slots that a new value in a slot empties. Those set off no resets of their own. */
  resetsOf(slot: Slot): Slot[] {
    const rules = this.#resetRules.filter(
      ({ field, triggers }) => !isInSlot(field, slot) && triggers.some((trigger) => isInSlot(trigger, slot)),
    );
    return rules.map(({ field, layer }) => this.slotOf(field, layer.fields));
  }
}

function layerOf({ pattern, fields }: ActiveTemplate): Layer[] {
  const options = optionsOf(pattern);
  const covers = (name: string): boolean => !pattern.parent || !fieldNamed(pattern.parent, name);
  return options ? [{ options, template: pattern, fields, covers }] : [];
}

function resetRulesOf(layer: Layer): ResetRule[] {
  return layer.fields.flatMap((field) => {
    const names = layer.options.reset && ownValue(layer.options.reset, field.name);
    return names ? { layer, field, triggers: layer.fields.filter(({ name }) => names.includes(name)) } : [];
  });
}

/**
 * Reset rules for a key combine. One given to `injectRoute` overrides the templates'. An empty list turns off all but its
 * child templates'.
 */
function replaces(rule: ResetRule, other: ResetRule): boolean {
  const [template, otherTemplate] = [rule.layer.template, other.layer.template];
  if (!otherTemplate || keyOf(rule.field) !== keyOf(other.field)) return false;
  return !template || (rule.triggers.length === 0 && !lineageOf(otherTemplate).includes(template));
}

/** A slot, with the keys and spellings that other templates read its value from. Left in the URL, those would win or return. */
function joinSlots(slot: Slot, fields: readonly Field[], active: readonly ActiveTemplate[]): Slot {
  const others = active.flatMap((template) => {
    const sharing = template.fields === fields ? [] : template.fields.filter((field) => isInSlot(field, slot));
    return sharing.map((field) => slotOf(field, template.fields));
  });
  // A template that declares `q` and `query` as two values means them to be two.
  const twins = others.filter((other) => fields.filter((field) => isInSlot(field, other)).length === 1);
  if (!slot.isSpelling || twins.length === 0) return slot;
  const all = [...twins, slot].sort((a, b) => b.keys.length - a.keys.length);
  const keys = [...new Set(all.flatMap((one) => one.keys))] as [string, ...string[]];
  return { ...slot, keys, isSpelling: (key) => all.some((one) => owns(one, key)) };
}
