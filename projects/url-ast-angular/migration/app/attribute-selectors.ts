import { ts } from '../../analysis/compilers';
import type { Site } from '../../analysis/site';

/** A place that looks for `routerLink` in the page, with the value that it wants if it wants just one. */
interface Selector extends Site {
  readonly value: string | undefined;
}

const ENDINGS = ['.ts', '.css', '.scss', '.sass', '.less'];
const NOT_SOURCE = ['node_modules', 'dist', 'build', 'target', 'coverage', 'tmp'].map((folder) => `**/${folder}`);
const NAME = '(?:routerlink|ng-reflect-router-link)';
const IN_SELECTOR = `\\[${NAME}(?:=\\\\?["']?(?<value>[^\\]"'\\\\$]*)\\\\?["']?|\\s*[~|^$*]?=[^\\]]*)?\\](?!\\s*=)`;
const IN_CODE = `(?:Attribute\\(|attr\\(|attr["'], *|attributes[.[])["']?${NAME}`;
const SELECTOR = new RegExp(`${IN_SELECTOR}|${IN_CODE}`, 'gi');
/** A directive's selector also fits a binding, and a comment selects nothing. */
const HARMLESS_LINE = /\bselector\s*:|^\s*(\/\/|\/?\*\s)/;

/** `routerLink="/a"` is also an attribute of the page, and a binding is not. This knows what looks for that attribute. */
export class AttributeSelectors {
  private readonly selectors: readonly Selector[];

  constructor(workspace: string) {
    this.selectors = ts.sys.readDirectory(workspace, ENDINGS, NOT_SOURCE).flatMap(selectorsIn);
  }

  /** A place that may select the attribute with some value. */
  selecting(text: string): Site | undefined {
    return this.selectors.find(({ value }) => value === undefined || value === text);
  }
}

function selectorsIn(file: string): Selector[] {
  return (ts.sys.readFile(file) ?? '').split('\n').flatMap((text, index) => {
    const matches = HARMLESS_LINE.test(text) ? [] : [...text.matchAll(SELECTOR)];
    return matches.map(({ groups }) => ({ file, line: index + 1, value: groups?.['value'] }));
  });
}
