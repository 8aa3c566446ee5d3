import type TS from 'typescript';
import { addTo } from '../../analysis/collections';
import { ts } from '../../analysis/compilers';
import type { Class } from '../../analysis/source/classes';
import { nameOf } from '../../analysis/source/syntax';
import type { AppTemplate } from '../../analysis/templates/components';
import { pastComments } from '../editing/comments';
import { numbered } from '../editing/imports';
import { appendTo } from '../editing/lists';
import { bracedLine, entryOf } from '../editing/style';
import type { Url } from '../urls/url';
import type { Workshop } from '../workshop';
import { expressionAmong, isUsedIn, presentFieldsOf, takesMoreUrls, type PresentField } from './present-fields';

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

  /** The expression for a URL in a template. */
  expressionFor(url: Url, template: AppTemplate): string {
    const present = presentFieldsOf(template, this.workshop.analysis.scope);
    const expression = expressionAmong(present, url);
    if (expression) return expression;

    const field = this.fields.get(template) ?? this.chooseField(template, present);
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

  private chooseField(template: AppTemplate, present: readonly PresentField[]): UrlsField {
    const field = present.find((one) => takesMoreUrls(one, template));
    return { name: field?.name ?? this.claimName(template), object: field?.object, keys: new Map() };
  }

  private claimName(template: AppTemplate): string {
    const { analysis, types } = this.workshop;
    const { classes } = analysis.scope.source;
    const relatives = template.owners.flatMap((owner) => [...classes.lineageOf(owner), ...classes.familyOf(owner)]);
    // Only the compiler knows the members of a mixin, or of a package's class.
    const has = (type: Class, name: string): boolean | undefined =>
      this.newNames.get(type)?.includes(name) ||
      (type.heritageClauses?.some(isExtends) ? types.hasMember(type, name) : declares(type, name));
    const isFree = (name: string): boolean => !isUsedIn(template, name) && !relatives.some((type) => has(type, name));
    const name = NAMES.find(isFree) ?? numbered('urls', isFree);
    for (const owner of template.owners) addTo(this.newNames, owner, name);
    return name;
  }
}

function isExtends({ token }: TS.HeritageClause): boolean {
  return token === ts.SyntaxKind.ExtendsKeyword;
}

function declares({ members }: Class, name: string): boolean {
  const parameters = members.filter(ts.isConstructorDeclaration).flatMap((one) => one.parameters);
  return [...members, ...parameters].some((member) => nameOf(member) === name);
}
