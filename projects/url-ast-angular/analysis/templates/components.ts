import { dirname, resolve } from 'node:path';
import { addTo } from '../collections';
import { ng, ts } from '../compilers';
import { ClassValue } from '../evaluation/class-value';
import type { Scope } from '../evaluation/scope';
import { siteOf, withSlashes } from '../site';
import { decorationOf, type Class } from '../source/classes';
import { expressionOf } from '../source/syntax';
import { knownText, memberOf } from '../values/operators';
import { readTemplate, type TemplateContent, type TemplateText } from './read-template';

/** A template, and the components that show it. Themed components often share a file. */
export interface AppTemplate extends TemplateContent {
  readonly source: TemplateText;
  readonly owners: Class[];
}

/** The app's components and directives, and their templates. */
export class Components {
  readonly templates: AppTemplate[] = [];
  /** False if some template could not be read, so that any component may be used there. */
  isWhole = true;

  private readonly byFile = new Map<string, AppTemplate>();
  private readonly byWord = new Map<string, AppTemplate[]>();
  private readonly wordsOfClasses = new Map<Class, string[]>();
  private readonly classesOfWords = new Map<string, Class[]>();

  constructor(
    private readonly scope: Scope,
    onTemplate: () => void,
  ) {
    for (const type of scope.source.classes.all) {
      if (!decorationOf(type, 'Component', 'Directive')) continue;
      this.noteSelector(type);
      if (!decorationOf(type, 'Component')) continue;
      onTemplate();
      this.noteTemplate(type);
    }
  }

  /** The components whose templates may use a component or a directive. */
  usersOf(type: Class): Class[] {
    const words = this.wordsOfClasses.get(type) ?? [];
    return words.flatMap((word) => this.byWord.get(word) ?? []).flatMap(({ owners }) => owners);
  }

  /** The components and directives that an element of some name may be. */
  selectedBy(elementName: string): readonly Class[] {
    return this.classesOfWords.get(elementName) ?? [];
  }

  private setting(type: Class, name: string): string | undefined {
    return knownText(memberOf(new ClassValue(type, this.scope).decoration('Component', 'Directive'), name));
  }

  private noteSelector(type: Class): void {
    const words = wordsOf(this.setting(type, 'selector') ?? '');
    this.wordsOfClasses.set(type, words);
    for (const word of words) addTo(this.classesOfWords, word, type);
  }

  private noteTemplate(type: Class): void {
    const url = this.setting(type, 'templateUrl');
    const file = url && withSlashes(resolve(dirname(type.getSourceFile().fileName), url));
    const known = file ? this.byFile.get(file) : undefined;
    if (known) return void known.owners.push(type);

    const text = file ? textOfFile(file) : this.inlineTextOf(type);
    if (!text)
      return this.giveUp(type, url ? `The template ${url} was not found.` : 'This template cannot be worked out.');
    const template = { ...readTemplate(text), source: text, owners: [type] };
    if (template.error) {
      this.isWhole = false;
      this.scope.source.report(template.error.site, `This template does not parse: ${template.error.message}`);
    }
    this.templates.push(template);
    if (file) this.byFile.set(file, template);
    for (const word of template.selectorWords) addTo(this.byWord, word, template);
    for (const name of template.changedNames) this.scope.source.changedInTemplates.add(name);
  }

  private inlineTextOf(type: Class): TemplateText | undefined {
    const written = expressionOf(decorationOf(type, 'Component'), 'template');
    const declaration =
      written && ts.isIdentifier(written) ? this.scope.source.names.declarationOf(written) : undefined;
    const node = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : written;
    const { fileName, text } = (node ?? type).getSourceFile();
    if (node && ts.isStringLiteralLike(node)) return { file: fileName, text, literal: node };
    // A template that is put together has no lines of its own, so it is counted from where it starts.
    const built = this.setting(type, 'template');
    return built === undefined
      ? undefined
      : { file: fileName, text: '\n'.repeat(siteOf(node ?? type).line - 1) + built };
  }

  private giveUp(type: Class, message: string): void {
    this.isWhole = false;
    this.scope.source.report(siteOf(type), message);
  }
}

function textOfFile(file: string): TemplateText | undefined {
  const text = ts.sys.readFile(file);
  return text === undefined ? undefined : { file, text };
}

/** One word of each part of a selector, which any element that it selects must have. */
function wordsOf(selector: string): string[] {
  try {
    return ng.CssSelector.parse(selector).flatMap(({ element, attrs }) => attrs[0] ?? element ?? []);
  } catch {
    return [];
  }
}
