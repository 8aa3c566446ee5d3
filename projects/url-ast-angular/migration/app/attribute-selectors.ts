import type TS from 'typescript';
import { ts } from '../../analysis/compilers';
import { siteOf, type Site } from '../../analysis/site';
import { isAccess, keyOf, nameOf, walk } from '../../analysis/source/syntax';
import { findApps } from '../../analysis/workspace/find-app';
import { isIn } from './bounds';

/** A place that looks for `routerLink` in the page, with the value that it wants if it wants just one. */
interface Selector {
  readonly site: Site;
  readonly value: string | undefined;
}

const STYLES = ['.css', '.scss', '.sass', '.less'];
const NOT_SOURCE = ['node_modules', 'dist', 'build', 'target', 'coverage', 'tmp'].map((folder) => `**/${folder}`);
const NAME = '(?:routerlink|ng-reflect-router-link)';
const MENTION = new RegExp(NAME, 'i');
const WHOLE_NAME = new RegExp(`^${NAME}$`, 'i');
/** In a template, `[routerLink]=` is a binding. */
const SELECTOR = new RegExp(`\\[${NAME}(?:=["']?(?<value>[^\\]"'$]*)["']?|\\s*[~|^$*]?=[^\\]]*)?\\](?!\\s*=)`, 'gi');
/** As `innerHTML` spells it. A template has a capital. */
const IN_HTML = /\brouterlink=(?:"(?<value>[^"$]*)")?/g;

/** `routerLink="/a"` is also an attribute of the page, and a binding is not. This knows what looks for that attribute. */
export class AttributeSelectors {
  private readonly selectors: readonly Selector[];

  /** Libraries and end-to-end tests count, wherever they are in the workspace. Other apps do not. */
  constructor(workspace: string, sourceRoot: string) {
    const otherApps = [...findApps(workspace).values()]
      .map((app) => app.sourceRoot)
      .filter((root) => !isIn(sourceRoot, root));
    this.selectors = ts.sys
      .readDirectory(workspace, ['.ts', ...STYLES], [...NOT_SOURCE, ...otherApps])
      .flatMap((file) => {
        const text = ts.sys.readFile(file) ?? '';
        if (!MENTION.test(text)) return [];
        if (file.endsWith('.ts')) return selectorsInCode(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
        return text.split('\n').flatMap((line, index) => selectorsIn(line, { file, line: index + 1 }));
      });
  }

  /** A place that may select the attribute with some value. */
  selecting(text: string): Site | undefined {
    return this.selectors.find(({ value }) => value === undefined || value === text)?.site;
  }
}

function selectorsIn(text: string, site: Site): Selector[] {
  return [...text.matchAll(SELECTOR), ...text.matchAll(IN_HTML)].map(({ groups }) => ({
    site,
    value: groups?.['value'],
  }));
}

function selectorsInCode(file: TS.SourceFile): Selector[] {
  const found: Selector[] = [];
  walk(file, (node) => {
    // A directive's selector also fits a binding.
    const isText =
      (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)) && nameOf(node.parent) !== 'selector';
    if (isText) found.push(...selectorsIn(ts.isStringLiteralLike(node) ? node.text : node.getText(), siteOf(node)));
    if (readsAttribute(node)) found.push({ site: siteOf(node), value: undefined });
  });
  return found;
}

/** As `getAttribute('routerLink')` and `attributes['routerLink']` do. */
function readsAttribute(node: TS.Node): boolean {
  if (isAccess(node)) return WHOLE_NAME.test(keyOf(node) ?? '') && node.expression.getText().endsWith('attributes');
  if (!ts.isStringLiteralLike(node) || !WHOLE_NAME.test(node.text)) return false;
  return ts.isCallExpression(node.parent) && /attr/i.test(node.parent.getText());
}
