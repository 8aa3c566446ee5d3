import type TS from 'typescript';
import { addTo } from '../../analysis/collections';
import { ts } from '../../analysis/compilers';
import type { Class } from '../../analysis/source/classes';
import { hasModifier, nameOf, unwrapped } from '../../analysis/source/syntax';
import type { AppTemplate } from '../../analysis/templates/components';
import { memberOf } from '../../analysis/values/operators';
import { TemplateValue } from '../../analysis/values/typed-urls';
import type { Value } from '../../analysis/values/value';
import { pastComments } from '../editing/comments';
import { numbered } from '../editing/imports';
import { appendTo } from '../editing/lists';
import { bracedLine, entryOf } from '../editing/style';
import type { Url } from '../urls/url';
import type { Workshop } from '../workshop';

/** The one field through which a template gets at its URLs. */
interface UrlsField {
  readonly name: string;
  /** Its object, where the component has the field already. */
  readonly object: TS.ObjectLiteralExpression | undefined;
  readonly keys: Map<Url, string>;
}

const NAMES = ['urls', 'appUrls', 'ownUrls'];

/** Gives components the fields that their moved links need. */
export class Fields {
  private readonly fields = new Map<AppTemplate, UrlsField>();
  private readonly newNames = new Map<Class, string[]>();

  constructor(private readonly workshop: Workshop) {}

  /** The expression for a URL in a template. `locals` are the names that the template itself has at that place. */
  expressionFor(url: Url, template: AppTemplate, locals: ReadonlyMap<string, unknown>): string {
    const present = this.presentPaths(template).find(
      ([path, value]) => holds(value, url) && !locals.has(path[0] as string),
    );
    if (present) return present[0].join('.');

    const field = this.fields.get(template) ?? this.presentField(template) ?? this.newField(template);
    this.fields.set(template, field);
    const taken = [...(field.object?.properties.map(nameOf) ?? []), ...field.keys.values()];
    const key = field.keys.get(url) ?? numbered(url.name, (name) => !taken.includes(name));
    field.keys.set(url, key);
    return `${field.name}.${key}`;
  }

  /** Writes the fields. */
  write(): void {
    const { classes } = this.workshop.analysis.scope.source;
    for (const [{ owners }, field] of this.fields) {
      const inheritsIt = (owner: Class): boolean =>
        classes.lineageOf(owner).some((base) => base !== owner && owners.includes(base));
      for (const owner of owners) if (!inheritsIt(owner)) this.writeField(owner, field);
    }
  }

  private writeField(owner: Class, { name, object, keys }: UrlsField): void {
    const { draft, style, imports } = this.workshop.editor.fileOf(owner);
    const entries = [...keys].map(([url, key]) => entryOf(key, imports.need(url.name, url.file), style));
    if (object) return appendTo(draft, object, entries, style);

    const [first] = owner.members;
    const outer = draft.indentAt(owner.getStart());
    const indent =
      first && draft.startsLine(first.getStart()) ? draft.indentAt(first.getStart()) : outer + style.indent;
    const line = bracedLine(`${indent}protected readonly ${name} = `, entries, style.semicolon, style);
    const start = pastComments(draft, owner.members.pos);
    const rest = draft.after(start);
    if (rest.trim() !== '') {
      // The class was on one line.
      draft.replace(start, start + rest.length - rest.trimStart().length, `\n${line}\n${first ? indent : outer}`);
    } else {
      const hasGap = /^\s*\n\s*\n/.test(draft.text.slice(start, first?.getStart()));
      draft.insert(start, `\n${line}${first && !hasGap ? '\n' : ''}`);
    }
  }

  /** The fields that a template may read, where only one component shows it. */
  private readableFields({ owners: [owner, another] }: AppTemplate): TS.PropertyDeclaration[] {
    const hidden = ts.ModifierFlags.Private | ts.ModifierFlags.Static;
    const properties = owner && !another ? owner.members.filter(ts.isPropertyDeclaration) : [];
    return properties.filter((one) => ts.isIdentifier(one.name) && !one.type && !hasModifier(one, hidden));
  }

  /** Each field, and each member of a field's object, with its value. */
  private presentPaths(template: AppTemplate): [path: string[], value: Value][] {
    const { evaluator } = this.workshop.analysis.scope;
    return this.readableFields(template).flatMap((field): [string[], Value][] => {
      const name = field.name.getText();
      const value = memberOf(evaluator.instanceOf(field.parent, 'component'), name);
      const keys =
        objectOf(field)?.properties.flatMap(({ name: key }) => (key && ts.isIdentifier(key) ? key.text : [])) ?? [];
      return [[[name], value], ...keys.map((key): [string[], Value] => [[name, key], memberOf(value, key)])];
    });
  }

  private presentField(template: AppTemplate): UrlsField | undefined {
    const paths = this.presentPaths(template);
    const field = this.readableFields(template).find((one) => {
      const name = one.name.getText();
      const members = paths.filter(([[first, key]]) => first === name && key);
      // Code that takes the object as a whole, as to loop over it, would see the new member.
      const isReadWhole = [textOf(template), one.parent.getText()].some((text) =>
        mentionOf(name, '(?!\\.| =)').test(text),
      );
      const isOfTemplates = members.length > 0 && members.every(([, value]) => value instanceof TemplateValue);
      return isOfTemplates && !isReadWhole && !isDeclaredIn(template, name);
    });
    return field && { name: field.name.getText(), object: objectOf(field), keys: new Map() };
  }

  private newField(template: AppTemplate): UrlsField {
    const { analysis, types } = this.workshop;
    const { classes } = analysis.scope.source;
    const relatives = template.owners.flatMap((owner) => [...classes.lineageOf(owner), ...classes.familyOf(owner)]);
    // Only the compiler knows the members of a mixin, or of a package's class.
    const has = (type: Class, name: string): boolean | undefined =>
      this.newNames.get(type)?.includes(name) ||
      (type.heritageClauses?.some(isExtends) ? types.hasMember(type, name) : declares(type, name));
    const isFree = (name: string): boolean =>
      !isDeclaredIn(template, name) &&
      !mentionOf(name).test(textOf(template)) &&
      !relatives.some((type) => has(type, name));
    const name = NAMES.find(isFree) ?? numbered('urls', isFree);
    for (const owner of template.owners) addTo(this.newNames, owner, name);
    return { name, object: undefined, keys: new Map() };
  }
}

function textOf({ source }: AppTemplate): string {
  return source.literal?.text ?? source.text;
}

/** Finds a name, but not in a path or a longer name. */
function mentionOf(name: string, next = ''): RegExp {
  return new RegExp(`(?<![\\w./-])(this\\.)?${name}\\b${next}`);
}

function isDeclaredIn({ linkElements }: AppTemplate, name: string): boolean {
  return linkElements.some(({ surroundings }) => surroundings.locals.has(name));
}

function isExtends({ token }: TS.HeritageClause): boolean {
  return token === ts.SyntaxKind.ExtendsKeyword;
}

function holds(value: Value, { pattern }: Url): boolean {
  return value instanceof TemplateValue && value.template.pattern === pattern;
}

function objectOf({ initializer }: TS.PropertyDeclaration): TS.ObjectLiteralExpression | undefined {
  const object = initializer && unwrapped(initializer);
  return object && ts.isObjectLiteralExpression(object) ? object : undefined;
}

function declares({ members }: Class, name: string): boolean {
  const parameters = members.filter(ts.isConstructorDeclaration).flatMap((one) => one.parameters);
  return [...members, ...parameters].some((member) => nameOf(member) === name);
}
