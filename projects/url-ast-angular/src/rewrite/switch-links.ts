import { UrlTree } from '@angular/router';
import { fieldsOf, textsOfValues, Unwritable, type Pattern, type Texts, type Values } from '../core';
import { explicitKeysOf, withExplicitKeys, type ExplicitKeys } from '../reading/explicit-keys';
import type { Position } from '../reading/position';
import { withParents } from '../reading/route-template';
import type { QueryAndFragment } from '../platform/url-tree';
import type { ActiveTemplate } from '../query/active-templates';
import { withChanges } from '../query/change';
import { checkChanges, checkersOf, reasonOfUnmet, refusalsIn } from '../query/checker';
import { KeyRules } from '../query/key-rules';
import { pathValuesWith, rewritePath } from './rewrite-path';

/** The page that a switch stays on. */
export interface SwitchPage {
  /** Where the switch's template stands. */
  readonly position: Position;
  /** The query and the fragment, with the pending writes. */
  readonly url: QueryAndFragment;
  readonly templates: readonly ActiveTemplate[];
}

/** Gives a switch the same tree while its URL is the same, so that a binding sees no change. */
export class SwitchLinks {
  /** By the texts of the values. A page is held weakly, since its snapshots keep its resolver data alive. */
  readonly #byPage = new WeakMap<SwitchPage, Map<string, UrlTree | Unwritable>>();
  /** By their URLs, the trees of the last page that was asked about, and of the one before. */
  #recent = new Map<string, UrlTree>();
  #older = new Map<string, UrlTree>();

  constructor(private readonly pattern: Pattern) {}

  /** The link to a page with other path values, or the reason why there is none. */
  treeOf(page: SwitchPage, given: Values): UrlTree | Unwritable {
    const { pattern } = this;
    const values = pathValuesWith(pattern, page.position, given);
    const texts = textsOfValues(fieldsOf(pattern.parts), values);
    // Values with no text cannot be told apart by it.
    if (texts.includes(undefined)) return buildSwitch(pattern, page, values);
    const links = this.#byPage.get(page) ?? this.#turnTo(page);
    const key = JSON.stringify(texts);
    const link = links.get(key) ?? this.#sameAsBefore(buildSwitch(pattern, page, values));
    links.set(key, link);
    return link;
  }

  #turnTo(page: SwitchPage): Map<string, UrlTree | Unwritable> {
    this.#older = this.#recent;
    this.#recent = new Map();
    const links = new Map<string, UrlTree | Unwritable>();
    this.#byPage.set(page, links);
    return links;
  }

  #sameAsBefore(link: UrlTree | Unwritable): UrlTree | Unwritable {
    if (link instanceof Unwritable) return link;
    const tree = this.#older.get(String(link)) ?? link;
    this.#recent.set(String(link), tree);
    return withExplicitKeys(tree, explicitKeysOf(link) as ExplicitKeys);
  }
}

function buildSwitch(pattern: Pattern, { position, url, templates }: SwitchPage, values: Values): UrlTree | Unwritable {
  const root = rewritePath(
    pattern,
    position,
    values,
    templates.map((template) => template.pattern),
  );
  if (root instanceof Unwritable) return root;
  // As with any link, a kept value goes if a check refuses it beside the new path.
  const switched = templates.map((template) => ({ ...template, pathTexts: pathTextsWith(template, pattern, values) }));
  const rules = new KeyRules(pattern, pattern.fields, templates);
  const { removals, unmet } = checkChanges(checkersOf(switched), url, refusalsIn(url, checkersOf(templates)), {
    resetsOf: (urlKey) => rules.resetsOf(urlKey),
  });
  if (unmet[0]) return reasonOfUnmet(unmet[0]);
  const tree = withChanges(new UrlTree(root, url.queryParams, url.fragment), removals);
  // A retained key that a pending write removes must not be added back.
  const decidedKeys = Object.keys(position.templateRoute.queryParams).filter(
    (key) => !Object.hasOwn(tree.queryParams, key),
  );
  return withExplicitKeys(tree, { fields: [], given: [], decidedKeys, keepsRest: true });
}

/** The texts of an active template's path, with those of the values that it shares with the switch's template. */
function pathTextsWith({ pattern, pathTexts }: ActiveTemplate, switched: Pattern, values: Values): Texts | undefined {
  const shared = withParents(pattern).find((one) => withParents(switched).includes(one));
  if (!pathTexts || !shared) return pathTexts;
  const texts = textsOfValues(fieldsOf(shared.parts), values);
  return [...texts, ...pathTexts.slice(texts.length)];
}
