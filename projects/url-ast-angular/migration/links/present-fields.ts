import type TS from 'typescript';
import { ts } from '../../analysis/compilers';
import type { Scope } from '../../analysis/evaluation/scope';
import { hasModifier, unwrapped } from '../../analysis/source/syntax';
import type { AppTemplate } from '../../analysis/templates/components';
import { memberOf } from '../../analysis/values/operators';
import { TemplateValue } from '../../analysis/values/typed-urls';
import type { Value } from '../../analysis/values/value';
import type { Url } from '../urls/url';

/** A field that a component has already, and that its template may read. */
export interface PresentField {
  readonly name: string;
  readonly value: Value;
  /** Its initializer, if that is an object literal. */
  readonly object: TS.ObjectLiteralExpression | undefined;
  /** The values of that object. */
  readonly members: ReadonlyMap<string, Value>;
}

/** The fields of a template's component. Where several components show it, none count. */
export function presentFieldsOf(template: AppTemplate, { evaluator }: Scope): PresentField[] {
  const [owner, another] = template.owners;
  if (!owner || another) return [];
  const hidden = ts.ModifierFlags.Private | ts.ModifierFlags.Static;
  return owner.members.filter(ts.isPropertyDeclaration).flatMap((field) => {
    const name = field.name.getText();
    // A stated type may be wider than the URL's own.
    if (!ts.isIdentifier(field.name) || field.type || hasModifier(field, hidden) || isLocalOf(template, name))
      return [];
    const value = memberOf(evaluator.instanceOf(owner, 'component'), name);
    const initializer = field.initializer && unwrapped(field.initializer);
    const object = initializer && ts.isObjectLiteralExpression(initializer) ? initializer : undefined;
    const keys = object?.properties.flatMap(({ name: key }) => (key && ts.isIdentifier(key) ? key.text : [])) ?? [];
    return { name, value, object, members: new Map(keys.map((key) => [key, memberOf(value, key)])) };
  });
}

/** How a template can get at a URL through some fields, if it can. */
export function expressionAmong(fields: readonly PresentField[], { pattern }: Url): string | undefined {
  const isIt = (value: Value): boolean => value instanceof TemplateValue && value.template.pattern === pattern;
  for (const { name, value, members } of fields) {
    if (isIt(value)) return name;
    for (const [key, member] of members) if (isIt(member)) return `${name}.${key}`;
  }
  return undefined;
}

/** Whether a field is an object of URLs that can take another. Code that loops over it would see the new member. */
export function takesMoreUrls({ name, members }: PresentField, template: AppTemplate): boolean {
  const asWhole = mentionOf(name, '(?!\\.| =)');
  const texts = [textOf(template), ...template.owners.map((owner) => owner.getText())];
  const isOfUrls = members.size > 0 && [...members.values()].every((value) => value instanceof TemplateValue);
  return isOfUrls && !texts.some((text) => asWhole.test(text));
}

/** Whether a template has a use of its own for a name. */
export function isUsedIn(template: AppTemplate, name: string): boolean {
  return isLocalOf(template, name) || mentionOf(name).test(textOf(template));
}

function isLocalOf({ linkElements }: AppTemplate, name: string): boolean {
  return linkElements.some(({ surroundings }) => surroundings.locals.has(name));
}

function textOf({ source }: AppTemplate): string {
  return source.literal?.text ?? source.text;
}

/** Finds a name, but not in a path or a longer name. */
function mentionOf(name: string, next = ''): RegExp {
  return new RegExp(`(?<![\\w./-])(this\\.)?${name.replaceAll('$', '\\$')}(?![\\w$])${next}`);
}
