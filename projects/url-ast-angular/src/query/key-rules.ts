import type { Field, Pattern, Texts } from '../core';
import { withParents } from '../reading/route-template';
import { withQueryAndFragment } from '../reading/read-route';
import { optionsOf } from '../reading/typed-url';
import type { WriteOptions } from '../reading/write-options';
import type { QueryAndFragment } from '../platform/url-tree';
import type { ActiveTemplate } from './active-templates';
import { optionSourceOf, type OptionSource } from './option-source';
import { resetRulesOf, type ResetRule } from './reset-rules';
import { hasUrlKey, owns, urlKeyOf, type UrlKey } from './url-key';

/** What holds for the keys of one template on a page: its own options, and what the other active templates say of them. */
export class KeyRules {
  /** The options of the template, then each parent's, then the others'. But for resets, the first that names a key wins. */
  readonly optionSources: readonly OptionSource[];
  readonly #resetRules: readonly ResetRule[];
  #fieldsWithAllKeys: readonly Field[] | undefined;
  readonly #urlKeys = new Map<Field, UrlKey>();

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
    const templates = withParents(pattern);
    const own = [undefined, ...templates].flatMap((template) => {
      const options = template ? optionsOf(template) : given;
      return options ? { options, template, fields, covers: () => true } : [];
    });
    this.optionSources = [
      ...own,
      ...active.filter((other) => !templates.includes(other.pattern)).flatMap(optionSourceOf),
    ];
    this.#resetRules = resetRulesOf(this.optionSources, pattern, active);
  }

  /** The URL key of a field. It has all the keys that any active template has for that value. */
  urlKeyOf(field: Field, fields = this.fields): UrlKey {
    const urlKey = this.#urlKeys.get(field) ?? joinUrlKeys(urlKeyOf(field, fields), fields, this.active);
    this.#urlKeys.set(field, urlKey);
    return urlKey;
  }

  /** Whether another template has more keys for a field's value than the field itself. */
  hasOtherKeys(field: Field): boolean {
    return field.where === 'query' && this.urlKeyOf(field).keys.length > field.keys.length;
  }

  /** The text of each field, under any of those keys. */
  textsIn(url: QueryAndFragment, pathTexts: Texts): Texts {
    this.#fieldsWithAllKeys ??= this.fields.map((field) =>
      this.hasOtherKeys(field) ? { ...field, keys: this.urlKeyOf(field).keys } : field,
    );
    return withQueryAndFragment(this.#fieldsWithAllKeys, pathTexts, url);
  }

  /** The keys that are reset when one gets a new value. Those set off no resets of their own. */
  resetsOf(urlKey: UrlKey): UrlKey[] {
    const rules = this.#resetRules.filter(
      ({ field, triggers }) => !hasUrlKey(field, urlKey) && triggers.some((trigger) => hasUrlKey(trigger, urlKey)),
    );
    return rules.map(({ field, optionSource }) => this.urlKeyOf(field, optionSource.fields));
  }
}

/** A URL key, with the keys and spellings that other templates read its value from. Left in the URL, those would win or return. */
function joinUrlKeys(urlKey: UrlKey, fields: readonly Field[], active: readonly ActiveTemplate[]): UrlKey {
  const others = active.flatMap((template) => {
    const sharing = template.fields === fields ? [] : template.fields.filter((field) => hasUrlKey(field, urlKey));
    return sharing.map((field) => urlKeyOf(field, template.fields));
  });
  // A template that declares `q` and `query` as two values means them to be two.
  const twins = others.filter((other) => fields.filter((field) => hasUrlKey(field, other)).length === 1);
  if (!urlKey.isSpelling || twins.length === 0) return urlKey;
  const all = [...twins, urlKey].sort((a, b) => b.keys.length - a.keys.length);
  const keys = [...new Set(all.flatMap((one) => one.keys))] as [string, ...string[]];
  return { ...urlKey, keys, isSpelling: (key) => all.some((one) => owns(one, key)) };
}
